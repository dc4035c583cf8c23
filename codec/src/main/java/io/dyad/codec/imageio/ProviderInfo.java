package io.dyad.codec.imageio;

/**
 * What both providers declare. Every program that uses ImageIO loads them, so they depend on no manifest and load
 * nothing of the codec. Class names come from class literals, which survive relocation into a fat jar.
 */
final class ProviderInfo {
    static final String VENDOR = "Dyad";
    static final String VERSION = "1";
    static final String DESCRIPTION = "Dyad image ";
    static final String METADATA_FORMAT = "io_dyad_image_1.0";

    private ProviderInfo() {}

    static String[] names() {
        return new String[] {"dyad", "DYAD", "Dyad"};
    }

    static String[] suffixes() {
        return new String[] {"dyad"};
    }

    static String[] mimeTypes() {
        return new String[] {"image/x-dyad"};
    }
}
