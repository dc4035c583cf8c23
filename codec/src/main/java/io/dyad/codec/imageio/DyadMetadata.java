package io.dyad.codec.imageio;

import io.dyad.codec.Header;
import io.dyad.codec.picture.ChromaSiting;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.SampleRange;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** An image's metadata: as a {@link Metadata} value, as the standard tree, or as the tree {@code io_dyad_image_1.0}. */
public final class DyadMetadata extends IIOMetadata {
    private final @Nullable Header header;
    private final Metadata initial;
    private Metadata metadata;

    /** Makes metadata to write. */
    public DyadMetadata(Metadata metadata) {
        this(metadata, null);
    }

    DyadMetadata(Header header) {
        this(header.metadata(), header);
    }

    private DyadMetadata(Metadata metadata, @Nullable Header header) {
        super(true, ProviderInfo.METADATA_FORMAT, DyadMetadataFormat.class.getName(), null, null);
        this.header = header;
        this.initial = Objects.requireNonNull(metadata, "metadata");
        this.metadata = metadata;
    }

    /** Returns the ICC profile, EXIF, texts and the rest. */
    public Metadata getMetadata() {
        return metadata;
    }

    /** Returns how the image was coded, if this metadata came from a reader. */
    public Optional<Header> getHeader() {
        return Optional.ofNullable(header);
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Node getAsTree(String formatName) {
        return isNative(formatName) ? NativeTree.build(metadata, header) : StandardTree.build(metadata, header);
    }

    @Override
    public void mergeTree(String formatName, @Nullable Node root) throws IIOInvalidTreeException {
        metadata = merged(metadata, formatName, root);
    }

    @Override
    public void setFromTree(String formatName, @Nullable Node root) throws IIOInvalidTreeException {
        metadata = merged(Metadata.NONE, formatName, root);
    }

    @Override
    public void reset() {
        metadata = initial;
    }

    /**
     * Leaves out what the reader has already applied to the image. Its profile became the image's colour space, which
     * the writer takes from there; if the image has since been converted to sRGB, that profile would shift its colours.
     */
    Metadata toWrite() {
        if (header == null) {
            return metadata;
        }
        Metadata shown = metadata.withRange(SampleRange.UNSPECIFIED).withChromaSiting(ChromaSiting.CENTRE);
        boolean applied = Arrays.equals(
                metadata.iccProfile().orElse(null), initial.iccProfile().orElse(null));
        return applied ? shown.withIccProfile(null) : shown;
    }

    private static Metadata merged(Metadata base, String formatName, @Nullable Node root)
            throws IIOInvalidTreeException {
        boolean isNative = isNative(formatName);
        if (root == null) {
            throw new IllegalArgumentException("root is null");
        }
        if (!formatName.equals(root.getNodeName())) {
            throw new IIOInvalidTreeException("the root must be named " + formatName, root);
        }
        return isNative ? NativeTree.merge(base, root) : StandardTree.merge(base, root);
    }

    private static boolean isNative(String formatName) {
        if (IIOMetadataFormatImpl.standardMetadataFormatName.equals(formatName)) {
            return false;
        }
        if (!ProviderInfo.METADATA_FORMAT.equals(formatName)) {
            throw new IllegalArgumentException("unknown metadata format " + formatName);
        }
        return true;
    }
}
