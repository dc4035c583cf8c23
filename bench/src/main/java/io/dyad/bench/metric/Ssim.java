package io.dyad.bench.metric;

import java.util.OptionalDouble;

/**
 * Structural similarity as Wang, Bovik, Sheikh and Simoncelli define it (an 11×11 Gaussian window with σ = 1.5, only
 * windows that lie inside the picture, no downsampling), and its form over five scales.
 *
 * @param single SSIM, if the picture holds a window
 * @param multiScale MS-SSIM, if the coarsest scale holds a window
 */
record Ssim(OptionalDouble single, OptionalDouble multiScale) {
    static final int SMALLEST_SIDE = WindowMeans.SIZE;
    static final int SMALLEST_MULTI_SCALE_SIDE = 16 * (WindowMeans.SIZE - 1) + 1;

    private static final double[] SCALE_WEIGHTS = {0.0448, 0.2856, 0.3001, 0.2363, 0.1333};
    private static final double LUMINANCE_CONSTANT = 0.01 * 0.01;
    private static final double CONTRAST_CONSTANT = 0.03 * 0.03;

    /** The means over all windows of the whole index, and of its contrast and structure terms alone. */
    private record Means(double whole, double contrastAndStructure) {}

    static Ssim of(Component a, Component b) {
        int side = Math.min(a.width(), a.height());
        if (side < SMALLEST_SIDE) {
            return new Ssim(OptionalDouble.empty(), OptionalDouble.empty());
        }
        Means finest = means(a, b);
        return new Ssim(
                OptionalDouble.of(finest.whole),
                side < SMALLEST_MULTI_SCALE_SIDE
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(overScales(a, b, finest)));
    }

    private static double overScales(Component a, Component b, Means finest) {
        Component first = a;
        Component second = b;
        double product = weighted(finest.contrastAndStructure, 0);
        for (int scale = 1; scale < SCALE_WEIGHTS.length; scale++) {
            first = first.halved();
            second = second.halved();
            Means means = means(first, second);
            product *= weighted(scale == SCALE_WEIGHTS.length - 1 ? means.whole : means.contrastAndStructure, scale);
        }
        return product;
    }

    /** A negative term has no real power. It counts as zero: no similarity at all. */
    private static double weighted(double term, int scale) {
        return StrictMath.pow(Math.max(term, 0), SCALE_WEIGHTS[scale]);
    }

    private static Means means(Component a, Component b) {
        int width = a.width();
        // The variances are only needed as a sum, so four filters do the work of the usual five.
        WindowMeans meanA = new WindowMeans(width);
        WindowMeans meanB = new WindowMeans(width);
        WindowMeans meanSquares = new WindowMeans(width);
        WindowMeans meanProduct = new WindowMeans(width);
        int columns = width - WindowMeans.SIZE + 1;
        double[] luminance = new double[columns];
        double[] contrast = new double[columns];
        double whole = 0;
        double contrastAndStructure = 0;
        for (int y = 0; y < a.height(); y++) {
            double[] rowA = a.row(y, meanA.nextRow());
            double[] rowB = b.row(y, meanB.nextRow());
            moments(rowA, rowB, meanSquares.nextRow(), meanProduct.nextRow());
            if (y >= WindowMeans.SIZE - 1) {
                double[] muA = meanA.compute();
                double[] muB = meanB.compute();
                luminanceTerms(muA, muB, luminance);
                contrastTerms(muA, muB, meanSquares.compute(), meanProduct.compute(), contrast);
                whole += dot(luminance, contrast);
                contrastAndStructure += sum(contrast);
            }
        }
        double windows = (double) columns * (a.height() - WindowMeans.SIZE + 1);
        return new Means(whole / windows, contrastAndStructure / windows);
    }

    private static void moments(double[] a, double[] b, double[] squares, double[] product) {
        for (int x = 0; x < a.length; x++) {
            double first = a[x];
            double second = b[x];
            squares[x] = first * first + second * second;
            product[x] = first * second;
        }
    }

    private static void luminanceTerms(double[] muA, double[] muB, double[] terms) {
        for (int x = 0; x < terms.length; x++) {
            double a = muA[x];
            double b = muB[x];
            terms[x] = (2 * a * b + LUMINANCE_CONSTANT) / (a * a + b * b + LUMINANCE_CONSTANT);
        }
    }

    private static void contrastTerms(double[] muA, double[] muB, double[] squares, double[] product, double[] terms) {
        for (int x = 0; x < terms.length; x++) {
            double a = muA[x];
            double b = muB[x];
            terms[x] =
                    (2 * (product[x] - a * b) + CONTRAST_CONSTANT) / (squares[x] - (a * a + b * b) + CONTRAST_CONSTANT);
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int x = 0; x < a.length; x++) {
            sum += a[x] * b[x];
        }
        return sum;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
