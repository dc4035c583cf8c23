package io.dyad.codec.imageio;

import static io.dyad.codec.imageio.Nodes.VALUE;

import io.dyad.codec.Header;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Ratio;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Metadata to and from ImageIO's format-neutral tree. */
final class StandardTree {
    /** EXIF's orientations 1 to 8, named as the JDK's TIFF plugin names them. */
    private static final List<String> ORIENTATIONS =
            List.of("Normal", "FlipH", "Rotate180", "FlipV", "FlipHRotate90", "Rotate270", "FlipVRotate90", "Rotate90");

    private static final int ASPECT_STEPS = 100_000;

    private StandardTree() {}

    static Node build(Metadata metadata, @Nullable Header header) {
        Node root = new IIOMetadataNode(IIOMetadataFormatImpl.standardMetadataFormatName);
        if (header != null) {
            addCoding(root, header);
        }
        Node dimension = Nodes.add(root, "Dimension");
        Nodes.add(
                dimension,
                "PixelAspectRatio",
                VALUE,
                metadata.pixelAspect().map(Ratio::value).orElse(1.0).floatValue());
        Nodes.add(dimension, "ImageOrientation", VALUE, ORIENTATIONS.get(orientation(metadata) - 1));
        if (header != null) {
            Nodes.add(Nodes.add(root, "Document"), "FormatVersion", VALUE, header.version());
        }
        Nodes.addTexts(root, metadata);
        if (header != null) {
            Nodes.add(
                    Nodes.add(root, "Transparency"),
                    "Alpha",
                    VALUE,
                    header.format().alpha() ? "nonpremultiplied" : "none");
        }
        return root;
    }

    private static void addCoding(Node root, Header header) {
        PictureFormat format = header.format();
        Node chroma = Nodes.add(root, "Chroma");
        Nodes.add(chroma, "ColorSpaceType", "name", format.layout() == Layout.GREY ? "GRAY" : "RGB");
        Nodes.add(chroma, "NumChannels", VALUE, format.planeCount());
        Nodes.add(chroma, "BlackIsZero", VALUE, "TRUE");
        Node compression = Nodes.add(root, "Compression");
        Nodes.add(compression, "CompressionTypeName", VALUE, header.transform());
        Nodes.add(compression, "Lossless", VALUE, "FALSE");
        Node data = Nodes.add(root, "Data");
        Nodes.add(data, "PlanarConfiguration", VALUE, "TileInterleaved");
        Nodes.add(data, "SampleFormat", VALUE, "UnsignedIntegral");
        Nodes.add(data, "BitsPerSample", VALUE, repeat(format.bitDepth(), format.planeCount()));
        String significant = repeat(
                Math.min(header.codedBitDepth(), format.bitDepth()),
                format.layout().colourPlanes());
        Nodes.add(
                data,
                "SignificantBitsPerSample",
                VALUE,
                format.alpha() ? significant + " " + format.bitDepth() : significant);
    }

    private static String repeat(int value, int count) {
        return String.join(" ", Collections.nCopies(count, Integer.toString(value)));
    }

    /** Takes the texts, the aspect ratio and the orientation; the rest follows from the image and the parameters. */
    static Metadata merge(Metadata base, Node root) throws IIOInvalidTreeException {
        Metadata merged = Nodes.mergeTexts(base, root);
        for (Node node : Nodes.find(root, "Dimension", "PixelAspectRatio")) {
            merged = withAspect(merged, node);
        }
        for (Node node : Nodes.find(root, "Dimension", "ImageOrientation")) {
            int orientation = ORIENTATIONS.indexOf(Nodes.attribute(node, VALUE, "")) + 1;
            if (orientation > 0 && orientation != orientation(merged)) {
                merged = merged.withExif(ExifOrientation.set(merged.exif().orElse(new byte[0]), orientation));
            }
        }
        return merged;
    }

    private static int orientation(Metadata metadata) {
        return ExifOrientation.get(metadata.exif().orElse(new byte[0]));
    }

    private static Metadata withAspect(Metadata metadata, Node node) throws IIOInvalidTreeException {
        float aspect;
        try {
            aspect = Float.parseFloat(Nodes.attribute(node, VALUE, ""));
        } catch (NumberFormatException bad) {
            throw new IIOInvalidTreeException("PixelAspectRatio needs a number", bad, node);
        }
        long steps = Math.round((double) aspect * ASPECT_STEPS);
        // Formats that leave the density at zero report an aspect of zero, infinity or NaN, all meaning unknown.
        if (steps < 1
                || steps > Integer.MAX_VALUE
                || aspect
                        == metadata.pixelAspect().map(Ratio::value).orElse(1.0).floatValue()) {
            return metadata;
        }
        int common =
                BigInteger.valueOf(steps).gcd(BigInteger.valueOf(ASPECT_STEPS)).intValue();
        return metadata.withPixelAspect(new Ratio((int) steps / common, ASPECT_STEPS / common));
    }
}
