package io.dyad.codec.picture;

/** The sample values that stand for black and white. It has no meaning for RGB, which is always full. */
public enum SampleRange {
    /** Not stated: YCbCr is shown as limited, as video players do, and grey as full. */
    UNSPECIFIED,
    /** At 8 bits, luma runs from 16 to 235 and chroma from 16 to 240. */
    LIMITED,
    /** Every value is used, as in JPEG. */
    FULL
}
