package io.dyad.codec.colour;

import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import java.util.Arrays;

/**
 * Turns full-size rows of a colour difference into a chroma plane.
 *
 * <p>The six taps are close to the least-squares inverse of {@link ChromaUpsampler}'s filter, so the pair loses less
 * than an average followed by any interpolation does. Columns are filtered first, because the JIT vectorises that
 * pass and it halves the work of the other.
 */
final class ChromaDownsampler {
    /** A difference of white from black is just below 2^15, which leaves room for the gain of both passes. */
    static final int INPUT_BITS = 15;

    private static final int NEAR = 33;
    private static final int MIDDLE = 3;
    private static final int FAR = -4;
    private static final int FILTER_BITS = 6;
    private static final int REACH = 3;
    private static final int SCALE_BITS = 32;

    private final PictureFormat format;
    private final Plane output;
    private final int[][] recentRows;
    private final int[] columns;
    private final int[] padded;
    private final long scale;
    private int nextOutputRow;

    /** The span is what the difference is divided by to give chroma. */
    ChromaDownsampler(PictureFormat format, double span) {
        this.format = format;
        output = new Plane(format.planeWidth(1), format.planeHeight(1));
        recentRows = new int[2 * REACH][format.width()];
        columns = new int[format.width()];
        padded = new int[format.width() + 2 * REACH];
        int gainBits =
                FILTER_BITS * (format.layout().chromaShiftX() + format.layout().chromaShiftY());
        scale = Math.round((1L << (SCALE_BITS + format.bitDepth() - INPUT_BITS - gainBits)) / span);
    }

    /** Returns the array to fill with row y. Rows must come in order. */
    int[] inputRow(int y) {
        return recentRows[Math.max(0, Math.min(y, format.height() - 1)) % recentRows.length];
    }

    /** Writes the output rows that need nothing below row y. */
    void rowFilled(int y) {
        if (format.layout().chromaShiftY() == 0) {
            writeRow(inputRow(y));
            return;
        }
        while (nextOutputRow < output.height() && Math.min(2 * nextOutputRow + REACH, format.height() - 1) <= y) {
            filterColumns(2 * nextOutputRow);
            writeRow(columns);
        }
    }

    Plane output() {
        return output;
    }

    private void filterColumns(int y) {
        int[] a = inputRow(y - 2);
        int[] b = inputRow(y - 1);
        int[] c = inputRow(y);
        int[] d = inputRow(y + 1);
        int[] e = inputRow(y + 2);
        int[] f = inputRow(y + 3);
        int[] sums = columns;
        for (int x = 0; x < sums.length; x++) {
            sums[x] = NEAR * (c[x] + d[x]) + MIDDLE * (b[x] + e[x]) + FAR * (a[x] + f[x]);
        }
    }

    private void writeRow(int[] row) {
        int[] values = format.layout().chromaShiftX() == 0 ? row : halve(row);
        short[] samples = output.samples();
        int width = output.width();
        int start = nextOutputRow++ * width;
        int max = format.maxSample();
        long offset = (max + 2L) << (SCALE_BITS - 1);
        for (int x = 0; x < width; x++) {
            int sample = (int) ((values[x] * scale + offset) >> SCALE_BITS);
            samples[start + x] = (short) Depth.clamp(sample, max);
        }
    }

    private int[] halve(int[] row) {
        int[] in = padded;
        int left = REACH - 1;
        Arrays.fill(in, 0, left, row[0]);
        System.arraycopy(row, 0, in, left, row.length);
        Arrays.fill(in, left + row.length, in.length, row[row.length - 1]);
        int[] out = columns;
        for (int x = 0; x < output.width(); x++) {
            int i = 2 * x;
            out[x] = NEAR * (in[i + 2] + in[i + 3]) + MIDDLE * (in[i + 1] + in[i + 4]) + FAR * (in[i] + in[i + 5]);
        }
        return out;
    }
}
