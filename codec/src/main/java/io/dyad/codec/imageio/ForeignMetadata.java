package io.dyad.codec.imageio;

import io.dyad.codec.picture.Metadata;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import org.w3c.dom.Node;

/** Takes what Dyad can carry from another format's metadata. */
final class ForeignMetadata {
    private static final String JPEG = "javax_imageio_jpeg_image_1.0";
    private static final String PNG = "javax_imageio_png_1.0";
    private static final String JPEG_APP1 = "225";
    private static final byte[] EXIF_PREFIX = {'E', 'x', 'i', 'f', 0, 0};
    private static final int MAX_PROFILE_BYTES = 8 << 20;

    private ForeignMetadata() {}

    /**
     * Returns the metadata to write.
     *
     * @throws IllegalArgumentException if the given metadata is malformed
     */
    static Metadata convert(IIOMetadata foreign) {
        try {
            Metadata metadata = Metadata.NONE;
            if (foreign.isStandardMetadataFormatSupported()) {
                metadata = StandardTree.merge(
                        metadata, foreign.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName));
            }
            // The native trees come last, because JPEG's and PNG's standard trees call every image upright.
            if (JPEG.equals(foreign.getNativeMetadataFormatName())) {
                return fromJpeg(metadata, foreign.getAsTree(JPEG));
            }
            return PNG.equals(foreign.getNativeMetadataFormatName())
                    ? fromPng(metadata, foreign.getAsTree(PNG))
                    : metadata;
        } catch (IOException malformed) {
            throw new IllegalArgumentException(
                    "the image's metadata is malformed: " + malformed.getMessage(), malformed);
        }
    }

    /** JPEG readers apply the ICC profile to the image, so it is not taken from here. */
    private static Metadata fromJpeg(Metadata metadata, Node root) throws IOException {
        for (Node segment : Nodes.find(root, "markerSequence", "unknown")) {
            if (Nodes.attribute(segment, "MarkerTag", "").equals(JPEG_APP1)) {
                byte[] data = Nodes.bytes(segment);
                if (Arrays.equals(Arrays.copyOf(data, EXIF_PREFIX.length), EXIF_PREFIX)
                        && data.length > EXIF_PREFIX.length) {
                    return metadata.withExif(Arrays.copyOfRange(data, EXIF_PREFIX.length, data.length));
                }
            }
        }
        return metadata;
    }

    /** The JDK's PNG reader leaves samples as they are and calls them sRGB, so its profile is still to be applied. */
    private static Metadata fromPng(Metadata base, Node root) throws IOException {
        Metadata metadata = base;
        for (Node chunk : Nodes.find(root, "iCCP")) {
            try (InputStream profile = new InflaterInputStream(new ByteArrayInputStream(Nodes.bytes(chunk)))) {
                metadata = metadata.withIccProfile(profile.readNBytes(MAX_PROFILE_BYTES));
                if (profile.read() >= 0) {
                    throw new IOException("its ICC profile has more than " + MAX_PROFILE_BYTES + " bytes");
                }
            }
        }
        for (Node chunk : Nodes.find(root, "UnknownChunks", "UnknownChunk")) {
            if (Nodes.attribute(chunk, "type", "").equals("eXIf")) {
                metadata = metadata.withExif(Nodes.bytes(chunk));
            }
        }
        return metadata;
    }
}
