package io.dyad.codec;

import io.dyad.codec.picture.Layout;

/** The resolution at which the colour of RGB pictures is coded. YCbCr pictures keep their own. */
public enum Chroma {
    /** Half the width and half the height, which suits photographs. */
    YUV_420("420", Layout.YCBCR_420),
    /** Full resolution, which suits coloured text and drawings. */
    YUV_444("444", Layout.YCBCR_444);

    private final String text;
    private final Layout layout;

    Chroma(String text, Layout layout) {
        this.text = text;
        this.layout = layout;
    }

    /** Returns the resolution written as {@code 420} or {@code 444}. */
    public static Chroma parse(String text) {
        for (Chroma chroma : values()) {
            if (chroma.text.equals(text)) {
                return chroma;
            }
        }
        throw new IllegalArgumentException("chroma must be 420 or 444, not '" + text + "'");
    }

    /** Returns the layout of the coded planes. */
    public Layout layout() {
        return layout;
    }

    /** Returns the text that {@link #parse} takes. */
    @Override
    public String toString() {
        return text;
    }
}
