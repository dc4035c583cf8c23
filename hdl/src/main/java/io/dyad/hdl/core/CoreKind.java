package io.dyad.hdl.core;

import java.util.Locale;

/** What a core computes. */
public enum CoreKind {
    /** A vector times the matrix T. */
    FORWARD,
    /** The inverse of that, up to a gain on each input. */
    INVERSE,
    /** The codec's forward transform of a block. */
    FORWARD_2D,
    /** The codec's inverse transform of a block. */
    INVERSE_2D;

    /** Returns whether the core transforms blocks rather than vectors. */
    public boolean isTwoDimensional() {
        return this == FORWARD_2D || this == INVERSE_2D;
    }

    /** Returns the paper's 8 bits for a vector, and for a block the 9 that a difference of 8-bit samples takes. */
    public int defaultWidth() {
        return isTwoDimensional() ? 9 : 8;
    }

    /** Returns the name that the command line uses, such as {@code forward-2d}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
