package io.dyad.codec.imageio;

import io.dyad.codec.DyadWriter;
import io.dyad.codec.EncoderSettings;
import io.dyad.codec.picture.Metadata;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes any image, alone or in a sequence. An image whose writing is aborted leaves nothing in the output. */
public final class DyadImageWriter extends ImageWriter {
    private @Nullable DyadWriter sequence;
    private int sequenceLength;

    DyadImageWriter(DyadImageWriterSpi provider) {
        super(provider);
    }

    @Override
    public void setOutput(@Nullable Object output) {
        super.setOutput(output);
        sequence = null;
    }

    @Override
    public void dispose() {
        setOutput(null);
    }

    @Override
    public DyadImageWriteParam getDefaultWriteParam() {
        return new DyadImageWriteParam(getLocale());
    }

    @Override
    public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public @Nullable IIOMetadata convertStreamMetadata(IIOMetadata metadata, @Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public DyadMetadata getDefaultImageMetadata(ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new DyadMetadata(Metadata.NONE);
    }

    /** Takes texts, aspect ratio and orientation from any format, EXIF from JPEG and PNG, and PNG's ICC profile. */
    @Override
    public DyadMetadata convertImageMetadata(
            IIOMetadata metadata, ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new DyadMetadata(toWrite(metadata));
    }

    @Override
    public void write(@Nullable IIOMetadata streamMetadata, IIOImage image, @Nullable ImageWriteParam param)
            throws IOException {
        DyadWriter file = open();
        if (encode(file, 0, image, param)) {
            file.finish();
            processImageComplete();
        }
    }

    @Override
    public boolean canWriteSequence() {
        return true;
    }

    @Override
    public void prepareWriteSequence(@Nullable IIOMetadata streamMetadata) {
        sequence = open();
        sequenceLength = 0;
    }

    @Override
    public void writeToSequence(IIOImage image, @Nullable ImageWriteParam param) throws IOException {
        if (encode(sequence(), sequenceLength, image, param)) {
            sequenceLength++;
            processImageComplete();
        }
    }

    @Override
    public void endWriteSequence() throws IOException {
        DyadWriter file = sequence();
        sequence = null;
        if (sequenceLength > 0) {
            file.finish();
        }
    }

    private DyadWriter open() {
        if (output == null) {
            throw new IllegalStateException("no output has been set");
        }
        if (sequence != null) {
            throw new IllegalStateException("a sequence is being written");
        }
        return DyadWriter.stills(new StreamOutput((ImageOutputStream) output), EncoderSettings.defaults());
    }

    private DyadWriter sequence() {
        if (sequence == null) {
            throw new IllegalStateException("prepareWriteSequence has not been called");
        }
        return sequence;
    }

    /** Returns false if the write was aborted. */
    private boolean encode(DyadWriter file, int index, @Nullable IIOImage image, @Nullable ImageWriteParam param)
            throws IOException {
        if (image == null) {
            throw new IllegalArgumentException("image is null");
        }
        if (image.hasRaster()) {
            throw new UnsupportedOperationException("a raster needs a colour model: wrap it in a BufferedImage");
        }
        if (param != null
                && param.canWriteCompressed()
                && param.getCompressionMode() == ImageWriteParam.MODE_DISABLED) {
            throw new IIOException("Dyad's compression cannot be disabled");
        }
        RenderedImage pixels =
                param == null ? image.getRenderedImage() : SourceSelection.of(image.getRenderedImage(), param);
        EncoderSettings settings = DyadImageWriteParam.settingsOf(param).withProgress(this::advance);
        clearAbortRequest();
        processImageStarted(index);
        if (image.getNumThumbnails() > 0) {
            processWarningOccurred(index, "Dyad files hold no thumbnails");
        }
        try {
            file.write(pixels, toWrite(image.getMetadata()), settings);
            return true;
        } catch (CancellationException aborted) {
            processWriteAborted();
            return false;
        }
    }

    private static Metadata toWrite(@Nullable IIOMetadata metadata) {
        if (metadata == null) {
            return Metadata.NONE;
        }
        return metadata instanceof DyadMetadata own ? own.toWrite() : ForeignMetadata.convert(metadata);
    }

    private boolean advance(double fraction) {
        processImageProgress((float) (100 * fraction));
        return !abortRequested();
    }
}
