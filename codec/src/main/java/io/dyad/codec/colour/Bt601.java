package io.dyad.codec.colour;

/** The constants of ITU-R BT.601: Y = RED R + GREEN G + BLUE B, Cb = (B - Y) / BLUE_SPAN, Cr = (R - Y) / RED_SPAN. */
final class Bt601 {
    static final double RED = 0.299;
    static final double GREEN = 0.587;
    static final double BLUE = 0.114;
    static final double BLUE_SPAN = 1.772;
    static final double RED_SPAN = 1.402;

    private Bt601() {}
}
