package io.dyad.bench.metric;

/** Fritsch and Carlson's piecewise cubic through points that rise strictly in both coordinates. It never overshoots. */
final class Pchip {
    private final double[] x;
    private final double[] y;
    private final double[] slopes;

    Pchip(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        int last = x.length - 1;
        slopes = new double[x.length];
        for (int i = 1; i < last; i++) {
            double before = 2 * width(i) + width(i - 1);
            double after = width(i) + 2 * width(i - 1);
            slopes[i] = (before + after) / (before / secant(i - 1) + after / secant(i));
        }
        slopes[0] = last == 1 ? secant(0) : endSlope(0, 1);
        slopes[last] = last == 1 ? secant(0) : endSlope(last - 1, last - 2);
    }

    private double width(int piece) {
        return x[piece + 1] - x[piece];
    }

    private double secant(int piece) {
        return (y[piece + 1] - y[piece]) / width(piece);
    }

    private double endSlope(int end, int neighbour) {
        double extrapolated = (2 * width(end) + width(neighbour)) * secant(end) - width(end) * secant(neighbour);
        return Math.max(0, extrapolated / (width(end) + width(neighbour)));
    }

    double start() {
        return x[0];
    }

    double end() {
        return x[x.length - 1];
    }

    /** Returns the mean value over an interval within the points' range. */
    double mean(double from, double to) {
        double area = 0;
        for (int piece = 0; piece < x.length - 1; piece++) {
            area += areaUpTo(piece, to) - areaUpTo(piece, from);
        }
        return area / (to - from);
    }

    private double areaUpTo(int piece, double limit) {
        double width = width(piece);
        double t = Math.max(0, Math.min(width, limit - x[piece]));
        double quadratic = (3 * secant(piece) - 2 * slopes[piece] - slopes[piece + 1]) / width;
        double cubic = (slopes[piece] + slopes[piece + 1] - 2 * secant(piece)) / (width * width);
        return t * (y[piece] + t * (slopes[piece] / 2 + t * (quadratic / 3 + t * cubic / 4)));
    }
}
