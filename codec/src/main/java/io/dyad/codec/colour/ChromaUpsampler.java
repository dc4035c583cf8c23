package io.dyad.codec.colour;

import io.dyad.codec.picture.ChromaSiting;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;

/**
 * Interpolates a chroma plane to full size with four taps each way, repeating the samples at its edges. Nothing is
 * rounded, so the order of the passes is free: rows go first, which leaves the larger pass to the JIT's vectoriser.
 */
final class ChromaUpsampler {
    /** Results are samples times 2^12. */
    static final int GAIN_BITS = 12;

    private static final int PASS_BITS = GAIN_BITS / 2;
    private static final int TAPS = 4;

    /** Output 2i takes the first taps on samples i-2 to i+1, and output 2i+1 the second on i-1 to i+2. */
    private static final int[][] CENTRED = {{-3, 17, 55, -5}, {-5, 55, 17, -3}};

    private static final int[][] CO_SITED = {{0, 0, 64, 0}, {-4, 36, 36, -4}};

    private final Plane plane;
    private final PictureFormat format;
    private final int[][] rowTaps;
    private final int[][] columnTaps;
    private final int[][] widenedRows;
    private final int[] result;
    private int rowsWidened;

    ChromaUpsampler(Plane plane, PictureFormat format, ChromaSiting siting) {
        this.plane = plane;
        this.format = format;
        rowTaps = siting == ChromaSiting.CENTRE ? CENTRED : CO_SITED;
        columnTaps = siting == ChromaSiting.TOP_LEFT ? CO_SITED : CENTRED;
        result = new int[plane.width() << format.layout().chromaShiftX()];
        widenedRows = new int[TAPS][result.length];
    }

    /** Returns row y of the full-size plane, in an array that the next call reuses. Rows must be taken in order. */
    int[] row(int y) {
        int[] out = result;
        if (format.layout().chromaShiftY() == 0) {
            int[] only = widened(y);
            for (int x = 0; x < out.length; x++) {
                out[x] = only[x] << PASS_BITS;
            }
            return out;
        }
        int first = ((y + 1) >> 1) - 2;
        int[] a = widened(first);
        int[] b = widened(first + 1);
        int[] c = widened(first + 2);
        int[] d = widened(first + 3);
        int[] taps = columnTaps[y & 1];
        int tapA = taps[0];
        int tapB = taps[1];
        int tapC = taps[2];
        int tapD = taps[3];
        for (int x = 0; x < out.length; x++) {
            out[x] = tapA * a[x] + tapB * b[x] + tapC * c[x] + tapD * d[x];
        }
        return out;
    }

    private int[] widened(int y) {
        int inside = Math.max(0, Math.min(y, plane.height() - 1));
        for (; rowsWidened <= inside; rowsWidened++) {
            widen(rowsWidened * plane.width(), widenedRows[rowsWidened % TAPS]);
        }
        return widenedRows[inside % TAPS];
    }

    private void widen(int start, int[] out) {
        short[] samples = plane.samples();
        int last = plane.width() - 1;
        if (format.layout().chromaShiftX() == 0) {
            for (int x = 0; x <= last; x++) {
                out[x] = (samples[start + x] & 0xFFFF) << PASS_BITS;
            }
            return;
        }
        int[] even = rowTaps[0];
        int[] odd = rowTaps[1];
        int a = samples[start] & 0xFFFF;
        int b = a;
        int c = a;
        int d = samples[start + Math.min(1, last)] & 0xFFFF;
        for (int x = 0; x <= last; x++) {
            int e = samples[start + Math.min(x + 2, last)] & 0xFFFF;
            int left = even[0] * a + even[1] * b + even[2] * c + even[3] * d;
            int right = odd[0] * b + odd[1] * c + odd[2] * d + odd[3] * e;
            out[2 * x] = left;
            out[2 * x + 1] = right;
            a = b;
            b = c;
            c = d;
            d = e;
        }
    }
}
