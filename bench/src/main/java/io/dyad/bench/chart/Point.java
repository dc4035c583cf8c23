package io.dyad.bench.chart;

/**
 * A point of a series. One that an axis cannot show, such as an infinite one, is left out.
 *
 * @param x the horizontal value
 * @param y the vertical value
 * @param error half the height of its error bar, or 0
 * @param label words that are written beside it if there is room, and shown on hovering; or empty
 * @param key what a page's filter knows it by, shown on hovering if there is no label; or empty
 */
public record Point(double x, double y, double error, String label, String key) {
    /** Makes a plain point. */
    public Point(double x, double y) {
        this(x, y, "");
    }

    /** Makes a point with a label. */
    public Point(double x, double y, String label) {
        this(x, y, 0, label, "");
    }
}
