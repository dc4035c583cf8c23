package io.dyad.codec;

import io.dyad.codec.container.ChunkKind;
import io.dyad.codec.container.ChunkReader;
import io.dyad.codec.container.ContainerException;
import io.dyad.codec.container.FrameSyntax;
import io.dyad.codec.container.HeaderSyntax;
import io.dyad.codec.container.Signature;
import io.dyad.codec.container.StreamHeader;
import io.dyad.codec.frame.Tile;
import io.dyad.codec.frame.TileGrid;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.raster.ImageTypes;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import javax.imageio.ImageTypeSpecifier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pictures of a stream in order, and no byte past the end of the file. Bad input of any kind gives a {@link
 * DyadFormatException}. A picture's checksums are verified before memory is taken for its pixels. An instance is for
 * one thread at a time.
 */
public final class DyadReader implements Closeable {
    private final InputStream in;
    private final DecoderSettings settings;
    private final ChunkReader chunks;
    private StreamHeader header;
    private @Nullable PictureDecoder decoder;

    /** Reads the first header, with the default settings. */
    public DyadReader(InputStream in) throws IOException {
        this(in, DecoderSettings.defaults());
    }

    /** Reads the first header. The stream is read in small pieces, so it should be buffered. */
    public DyadReader(InputStream in, DecoderSettings settings) throws IOException {
        this.in = Objects.requireNonNull(in, "in");
        this.settings = Objects.requireNonNull(settings, "settings");
        try {
            chunks = new ChunkReader(in);
            header = HeaderSyntax.read(chunks.readHeader());
        } catch (ContainerException malformed) {
            throw translate(malformed);
        }
    }

    /** Returns the header of the next picture, or of the last one if there is no next. */
    public Header header() {
        return new Header(
                Signature.VERSION,
                header.source(),
                header.coded().layout(),
                header.coded().bitDepth(),
                header.transform().name(),
                header.transform().definition().isPresent(),
                BlockSize.ofPoints(header.blockSize()),
                header.video(),
                header.metadata());
    }

    /** Tells whether there is another picture. If not, the methods that take one throw NoSuchElementException. */
    public boolean hasNext() {
        return chunks.hasNext();
    }

    /** Decodes the next picture, in the format in which it was given to the encoder. */
    public Picture read() throws IOException {
        StreamHeader current = header;
        PictureFormat format = current.source();
        List<Picture> whole = new ArrayList<>(1);
        checkFitsWhole(Short.BYTES);
        read(bounds(), (tile, x, y) -> {
            if (tile.width() == format.width() && tile.height() == format.height()) {
                whole.add(tile);
                return;
            }
            if (whole.isEmpty()) {
                whole.add(new Picture(format).withMetadata(current.metadata()));
            }
            whole.get(0).paste(tile, x, y);
        });
        return whole.get(0);
    }

    /** Decodes the next picture into an image as {@link Images#toImage} would make it, but in less memory. */
    public BufferedImage readImage() throws IOException {
        PictureFormat format = header.source();
        List<BufferedImage> whole = new ArrayList<>(1);
        checkFitsWhole(format.bitDepth() == 8 ? Byte.BYTES : Short.BYTES);
        readImage(bounds(), (tile, x, y) -> {
            if (tile.getWidth() == format.width() && tile.getHeight() == format.height()) {
                whole.add(tile);
                return;
            }
            if (whole.isEmpty()) {
                whole.add(new ImageTypeSpecifier(tile).createBufferedImage(format.width(), format.height()));
            }
            ImageTypes.paste(tile, whole.get(0), x, y);
        });
        return whole.get(0);
    }

    /**
     * Decodes the tiles of the next picture that a region touches, and passes over the rest unread. Only those tiles
     * count towards the limit on pixels. A frame of video is always decoded whole, and comes as one tile.
     *
     * @throws IllegalArgumentException if the region lies outside the picture
     */
    public void read(Rectangle region, TileConsumer<Picture> consumer) throws IOException {
        read(region, Restorer.toPictures(header), consumer);
    }

    /** Does what {@link #read(Rectangle, TileConsumer)} does, but makes each tile an image as {@link #readImage()} would. */
    public void readImage(Rectangle region, TileConsumer<BufferedImage> consumer) throws IOException {
        read(region, Restorer.toImages(header), consumer);
    }

    private <T> void read(Rectangle region, Restorer<T> restorer, TileConsumer<T> consumer) throws IOException {
        if (!region.intersects(bounds())) {
            throw new IllegalArgumentException("the region " + region + " lies outside the picture");
        }
        PictureDecoder current = decoder();
        Rectangle needed = header.video() ? bounds() : region.intersection(bounds());
        checkPixelLimit(needed, current.grid());
        current.decode(next(needed), restorer, consumer, null);
    }

    /** Verifies the next picture's checksums and decodes nothing. In a video, decoding can resume at a key frame. */
    public FrameInfo skip() throws IOException {
        PictureDecoder current = decoder();
        current.forgetReferences();
        return current.describe(next(bounds()), List.of());
    }

    /** Decodes the next picture only to learn its partition. */
    public FrameInfo inspect() throws IOException {
        PictureDecoder current = decoder();
        checkPixelLimit(bounds(), current.grid());
        CodedPicture coded = next(bounds());
        List<Block> blocks = Collections.synchronizedList(new ArrayList<>());
        current.decode(coded, planes -> planes, (tile, x, y) -> {}, blocks);
        blocks.sort(Comparator.comparingInt(Block::y).thenComparingInt(Block::x));
        return current.describe(coded, blocks);
    }

    /** Closes the stream. */
    @Override
    public void close() throws IOException {
        in.close();
    }

    private void checkFitsWhole(int bytesPerSample) throws IOException {
        checkPixelLimit(bounds(), decoder().grid());
        long samples = 0;
        for (int plane = 0; plane < header.source().planeCount(); plane++) {
            samples +=
                    (long) header.source().planeWidth(plane) * header.source().planeHeight(plane);
        }
        if (samples * bytesPerSample > Runtime.getRuntime().maxMemory()) {
            throw new DyadFormatException(PictureDecoder.tooLargeForHeap(header));
        }
        if (header.source().pixels() * header.source().planeCount() > Integer.MAX_VALUE - 8) {
            throw new DyadFormatException("the picture is too large for Java's arrays; read it in regions");
        }
    }

    private void checkPixelLimit(Rectangle region, TileGrid grid) throws DyadFormatException {
        long pixels = span(grid, true, region.x, region.x + region.width)
                * span(grid, false, region.y, region.y + region.height);
        if (pixels > settings.maxPixels()) {
            throw new DyadFormatException("the picture is " + header.source().width() + "x"
                    + header.source().height() + ", and decoding " + pixels + " pixels is over the limit of "
                    + settings.maxPixels());
        }
    }

    /** Returns the total width of the columns of tiles, or height of the rows, that meet an interval. */
    private static long span(TileGrid grid, boolean across, int from, int to) {
        long span = 0;
        for (int i = 0; i < (across ? grid.columns() : grid.rows()); i++) {
            Tile tile = grid.tile(across ? i : i * grid.columns());
            int start = across ? tile.x() : tile.y();
            int length = across ? tile.width() : tile.height();
            span += start < to && start + length > from ? length : 0;
        }
        return span;
    }

    private Rectangle bounds() {
        return new Rectangle(header.source().width(), header.source().height());
    }

    private PictureDecoder decoder() throws DyadFormatException {
        if (!hasNext()) {
            throw new NoSuchElementException("there are no more pictures");
        }
        if (decoder == null) {
            decoder = new PictureDecoder(header, settings);
        }
        return decoder;
    }

    /** Takes the next picture's bytes from the stream, and then the header of a still that follows it. */
    private CodedPicture next(Rectangle region) throws IOException {
        TileGrid grid = decoder().grid();
        long start = chunks.position();
        try {
            if (header.video()) {
                List<byte[]> payloads = FrameSyntax.split(chunks.read(ChunkKind.FRAME), grid.count());
                return new CodedPicture(List.of(), payloads, chunks.position() - start);
            }
            List<Tile> tiles = new ArrayList<>();
            List<byte[]> payloads = new ArrayList<>();
            for (int index = 0; index < grid.count(); index++) {
                Tile tile = grid.tile(index);
                if (region.intersects(new Rectangle(tile.x(), tile.y(), tile.width(), tile.height()))) {
                    tiles.add(tile);
                    payloads.add(chunks.read(ChunkKind.TILE));
                } else {
                    chunks.skip(ChunkKind.TILE);
                }
            }
            CodedPicture still = new CodedPicture(tiles, payloads, chunks.position() - start);
            if (hasNext()) {
                header = HeaderSyntax.read(chunks.readHeader());
                decoder = null;
            }
            return still;
        } catch (ContainerException malformed) {
            throw translate(malformed);
        }
    }

    private static DyadFormatException translate(ContainerException malformed) {
        return new DyadFormatException(String.valueOf(malformed.getMessage()), malformed);
    }
}
