package io.dyad.codec.imageio;

import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataFormat;
import javax.imageio.metadata.IIOMetadataFormatImpl;

/** Describes the native metadata tree, {@code io_dyad_image_1.0}. */
public final class DyadMetadataFormat extends IIOMetadataFormatImpl {
    private static final DyadMetadataFormat INSTANCE = new DyadMetadataFormat();

    private DyadMetadataFormat() {
        super(ProviderInfo.METADATA_FORMAT, CHILD_POLICY_SOME);
        String root = ProviderInfo.METADATA_FORMAT;
        addLeaf(NativeTree.CODING, root, "transform", "blockSize", "layout", "bitDepth");
        for (String name : new String[] {NativeTree.ICC_PROFILE, NativeTree.EXIF}) {
            addLeaf(name, root);
            addObjectValue(name, byte.class, 0, Integer.MAX_VALUE);
        }
        addLeaf(NativeTree.FRAME_RATE, root, NativeTree.NUMERATOR, NativeTree.DENOMINATOR);
        addLeaf(NativeTree.PIXEL_ASPECT, root, NativeTree.NUMERATOR, NativeTree.DENOMINATOR);
        addElement(Nodes.TEXT, root, 0, Integer.MAX_VALUE);
        addLeaf(Nodes.TEXT_ENTRY, Nodes.TEXT, Nodes.KEYWORD, Nodes.VALUE);
    }

    /** Returns the one instance; ImageIO calls this by reflection. */
    public static IIOMetadataFormat getInstance() {
        return INSTANCE;
    }

    private void addLeaf(String name, String parent, String... attributes) {
        addElement(name, parent, CHILD_POLICY_EMPTY);
        for (String attribute : attributes) {
            addAttribute(name, attribute, DATATYPE_STRING, true, null);
        }
    }

    @Override
    public boolean canNodeAppear(String elementName, ImageTypeSpecifier imageType) {
        return true;
    }
}
