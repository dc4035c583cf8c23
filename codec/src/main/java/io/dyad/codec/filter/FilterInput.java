package io.dyad.codec.filter;

import io.dyad.codec.block.Layer;
import io.dyad.codec.block.Samples;
import io.dyad.codec.picture.Plane;

/**
 * A deblocked plane as the Wiener filters see it. Each sample has twelve features: the limited differences between
 * it and pairs of samples on opposite sides. For chroma, the second six are measured in luma.
 *
 * <p>Features are made for a band of cells at once, from shifted copies, because the JIT compiler vectorises a loop
 * only if it uses one index for all its arrays.
 */
public final class FilterInput {
    /** The number of features, and of weights in a filter. */
    public static final int TAPS = 12;

    /** The side of a cell, whose samples share a class and an orientation, and so the height of a band. */
    public static final int CELL = 4;

    /** The largest magnitude of a feature. */
    public static final int MAX_FEATURE = 2046;

    static final int BORDER = 4;
    static final int INNER_TAPS = 6;

    /** One sample of each pair, as x and y: a diamond of 5 by 5, then the rim of one of 7 by 7. */
    private static final int[][] DIAMOND = {
        {1, 0}, {0, 1}, {1, 1}, {-1, 1}, {2, 0}, {0, 2}, {2, 1}, {-2, 1}, {1, 2}, {-1, 2}, {3, 0}, {0, 3}
    };

    /** The weight that each tap takes: upright, mirrored, transposed, and both. */
    private static final int[][] WEIGHT_OF_TAP = {
        {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
        {0, 1, 3, 2, 4, 5, 7, 6, 9, 8, 10, 11},
        {1, 0, 2, 3, 5, 4, 8, 9, 6, 7, 11, 10},
        {1, 0, 3, 2, 5, 4, 9, 8, 7, 6, 11, 10}
    };

    private final boolean chroma;
    private final int stride;
    private final int[] inner;
    private final int[] outer;
    private final int innerBound;
    private final int outerBound;
    private final CellClasses classes;
    private final int[] centre;
    private final int[] opposite;

    /** Takes a copy of one plane of a layer. */
    public FilterInput(Layer layer, int plane) {
        chroma = layer.isChroma();
        stride = layer.width() + 2 * BORDER;
        inner = bordered(layer.plane(plane), 0);
        outer = chroma ? bordered(layer.luma().sums(), 2) : inner;
        innerBound = (int) Math.min((layer.quantisers().step() >> 16) + 2, MAX_FEATURE / 2);
        outerBound = chroma ? MAX_FEATURE / 2 : innerBound;
        classes = new CellClasses(layer, inner, stride);
        centre = newBand();
        opposite = newBand();
    }

    private int[] bordered(Plane plane, int shift) {
        short[] samples = Samples.window(plane, -BORDER, -BORDER, stride, plane.height() + 2 * BORDER)
                .samples();
        int[] wide = new int[samples.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = samples[i] >> shift;
        }
        return wide;
    }

    /** Returns an array for one value for each sample of a band. */
    public int[] newBand() {
        return new int[CELL * stride];
    }

    /** Returns the distance between the rows of a band. */
    public int stride() {
        return stride;
    }

    /** Returns the class of the cell at a sample. */
    public int classAt(int x, int y) {
        return classes.classAt(x, y);
    }

    /** Returns which of a filter's weights each tap takes in the cell at a sample. The array must not be changed. */
    public int[] weightOrderAt(int x, int y) {
        return WEIGHT_OF_TAP[classes.orientationAt(x, y)];
    }

    /** Computes one feature throughout the band that starts at row {@code y}. */
    public void feature(int y, int tap, int[] band) {
        int[] samples = tap < INNER_TAPS ? inner : outer;
        int[] point = DIAMOND[chroma ? tap % INNER_TAPS : tap];
        int start = (y + BORDER) * stride + BORDER;
        int offset = point[1] * stride + point[0];
        System.arraycopy(samples, start, centre, 0, centre.length);
        System.arraycopy(samples, start + offset, band, 0, centre.length);
        System.arraycopy(samples, start - offset, opposite, 0, centre.length);
        sumDifferences(band, opposite, centre, tap < INNER_TAPS ? innerBound : outerBound);
    }

    /** Half of |d + bound| - |d - bound| is d within the bound. Java 17 vectorises that, and not min or max. */
    private static void sumDifferences(int[] band, int[] opposite, int[] centre, int bound) {
        for (int i = 0; i < band.length; i++) {
            int low = centre[i] - bound;
            int high = centre[i] + bound;
            band[i] = (Math.abs(band[i] - low)
                            - Math.abs(band[i] - high)
                            + Math.abs(opposite[i] - low)
                            - Math.abs(opposite[i] - high))
                    >> 1;
        }
    }
}
