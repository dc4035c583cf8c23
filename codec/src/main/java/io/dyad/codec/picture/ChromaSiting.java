package io.dyad.codec.picture;

/** Where a subsampled chroma sample lies among the luma samples that it covers. */
public enum ChromaSiting {
    /** In their middle, as in JPEG and Y4M's {@code 420jpeg}. */
    CENTRE,
    /** On the left column and between the rows, as in MPEG-2, H.264 and Y4M's {@code 420mpeg2}. */
    LEFT,
    /** On the top left sample, as in Y4M's {@code 420paldv}. */
    TOP_LEFT
}
