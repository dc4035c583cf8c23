package io.dyad.codec.picture;

/** The colour planes that a picture has, in their order, and their relative sizes. */
public enum Layout {
    /** One plane. */
    GREY(0, 0),
    /** Red, green and blue. */
    RGB(0, 0),
    /** Y, then Cb and Cr at half the width and half the height. */
    YCBCR_420(1, 1),
    /** Y, then Cb and Cr at half the width. */
    YCBCR_422(1, 0),
    /** Y, Cb and Cr of equal size. */
    YCBCR_444(0, 0);

    private final int chromaShiftX;
    private final int chromaShiftY;

    Layout(int chromaShiftX, int chromaShiftY) {
        this.chromaShiftX = chromaShiftX;
        this.chromaShiftY = chromaShiftY;
    }

    /** Returns the number of planes, not counting alpha. */
    public int colourPlanes() {
        return this == GREY ? 1 : 3;
    }

    /** Returns 1 if chroma has half the width, and otherwise 0. */
    public int chromaShiftX() {
        return chromaShiftX;
    }

    /** Returns 1 if chroma has half the height, and otherwise 0. */
    public int chromaShiftY() {
        return chromaShiftY;
    }

    /** Tells whether the planes are luma and chroma. */
    public boolean isYCbCr() {
        return this != GREY && this != RGB;
    }
}
