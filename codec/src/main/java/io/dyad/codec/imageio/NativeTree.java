package io.dyad.codec.imageio;

import io.dyad.codec.Header;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Ratio;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadataNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Metadata to and from the tree that {@link DyadMetadataFormat} describes. */
final class NativeTree {
    static final String CODING = "Coding";
    static final String ICC_PROFILE = "ICCProfile";
    static final String EXIF = "Exif";
    static final String FRAME_RATE = "FrameRate";
    static final String PIXEL_ASPECT = "PixelAspect";
    static final String NUMERATOR = "numerator";
    static final String DENOMINATOR = "denominator";

    private NativeTree() {}

    static Node build(Metadata metadata, @Nullable Header header) {
        Node root = new IIOMetadataNode(ProviderInfo.METADATA_FORMAT);
        if (header != null) {
            IIOMetadataNode coding =
                    Nodes.add(root, CODING, "transform", header.transform(), "blockSize", header.blockSize());
            coding.setAttribute("layout", header.codedLayout().name());
            coding.setAttribute("bitDepth", Integer.toString(header.codedBitDepth()));
        }
        metadata.iccProfile().ifPresent(bytes -> Nodes.add(root, ICC_PROFILE).setUserObject(bytes));
        metadata.exif().ifPresent(bytes -> Nodes.add(root, EXIF).setUserObject(bytes));
        metadata.frameRate().ifPresent(ratio -> addRatio(root, FRAME_RATE, ratio));
        metadata.pixelAspect().ifPresent(ratio -> addRatio(root, PIXEL_ASPECT, ratio));
        Nodes.addTexts(root, metadata);
        return root;
    }

    static Metadata merge(Metadata base, Node root) throws IIOInvalidTreeException {
        Metadata merged = Nodes.mergeTexts(base, root);
        for (Node node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
            merged = switch (node.getNodeName()) {
                case ICC_PROFILE -> merged.withIccProfile(Nodes.bytes(node));
                case EXIF -> merged.withExif(Nodes.bytes(node));
                case FRAME_RATE -> merged.withFrameRate(ratio(node));
                case PIXEL_ASPECT -> merged.withPixelAspect(ratio(node));
                case CODING, Nodes.TEXT, "#text", "#comment" -> merged;
                default -> throw new IIOInvalidTreeException("unknown element " + node.getNodeName(), node);
            };
        }
        return merged;
    }

    private static void addRatio(Node root, String name, Ratio ratio) {
        Nodes.add(root, name, NUMERATOR, ratio.numerator(), DENOMINATOR, ratio.denominator());
    }

    private static Ratio ratio(Node node) throws IIOInvalidTreeException {
        try {
            return new Ratio(
                    Integer.parseInt(Nodes.attribute(node, NUMERATOR, "")),
                    Integer.parseInt(Nodes.attribute(node, DENOMINATOR, "")));
        } catch (IllegalArgumentException bad) {
            throw new IIOInvalidTreeException(
                    node.getNodeName() + " needs a positive numerator and denominator", bad, node);
        }
    }
}
