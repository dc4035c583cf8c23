package io.dyad.bench.metric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian means over an 11×11 window that slides down a picture, a row of windows at a time.
 *
 * <p>This is most of the cost of SSIM. The JIT vectorises only short loops that use one index in every array, so the
 * taps are applied a few at a time to whole rows, and the horizontal ones to shifted copies of a row.
 */
final class WindowMeans {
    static final int SIZE = 11;

    private static final int CENTRE = SIZE / 2;
    private static final double SIGMA = 1.5;
    private static final double[] WEIGHTS = gaussian();

    private final double[][] rows;
    private final double[][] shifted;
    private final double[] columnMeans;
    private final double[] means;

    WindowMeans(int width) {
        rows = new double[SIZE][width];
        shifted = new double[SIZE][width - SIZE + 1];
        columnMeans = new double[width];
        means = new double[width - SIZE + 1];
    }

    private static double[] gaussian() {
        double[] bell = IntStream.rangeClosed(-CENTRE, CENTRE)
                .mapToDouble(offset -> StrictMath.exp(-offset * offset / (2 * SIGMA * SIGMA)))
                .toArray();
        double total = Arrays.stream(bell).reduce(0, Double::sum);
        return Arrays.stream(bell).map(value -> value / total).toArray();
    }

    /** Moves the window down, and returns its new last row for the caller to fill. */
    double[] nextRow() {
        double[] recycled = rows[0];
        System.arraycopy(rows, 1, rows, 0, SIZE - 1);
        rows[SIZE - 1] = recycled;
        return recycled;
    }

    /** Returns the mean of each window over the last eleven rows, valid until the next call. */
    double[] compute() {
        filter(rows, columnMeans);
        for (int tap = 0; tap < SIZE; tap++) {
            System.arraycopy(columnMeans, tap, shifted[tap], 0, means.length);
        }
        filter(shifted, means);
        return means;
    }

    private static void filter(double[][] taps, double[] out) {
        start(taps[CENTRE], taps[0], taps[SIZE - 1], out);
        for (int tap = 1; tap < CENTRE; tap += 2) {
            addTwoPairs(taps, tap, out);
        }
    }

    private static void start(double[] centre, double[] first, double[] last, double[] out) {
        double centreWeight = WEIGHTS[CENTRE];
        double edgeWeight = WEIGHTS[0];
        for (int x = 0; x < out.length; x++) {
            out[x] = centreWeight * centre[x] + edgeWeight * (first[x] + last[x]);
        }
    }

    private static void addTwoPairs(double[][] taps, int tap, double[] out) {
        double outerWeight = WEIGHTS[tap];
        double innerWeight = WEIGHTS[tap + 1];
        double[] outer = taps[tap];
        double[] inner = taps[tap + 1];
        double[] mirroredInner = taps[SIZE - 2 - tap];
        double[] mirroredOuter = taps[SIZE - 1 - tap];
        for (int x = 0; x < out.length; x++) {
            out[x] += outerWeight * (outer[x] + mirroredOuter[x]) + innerWeight * (inner[x] + mirroredInner[x]);
        }
    }
}
