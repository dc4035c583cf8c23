package io.dyad.bench.chart;

import java.util.List;

/**
 * Points that are drawn alike.
 *
 * @param name the legend's entry; with an empty name there is none
 * @param style how the points are drawn
 * @param colour an index into the palette and the marker shapes; a negative one takes the next in turn
 * @param key what a page's filter knows it by, or empty
 * @param points the points, in the order in which a line joins them
 */
public record Trace(String name, Style style, int colour, String key, List<Point> points) {
    /** Ways to draw points. */
    public enum Style {
        /** Markers on a solid line. */
        LINE,
        /** A dashed line with no markers. */
        DASHED,
        /** Markers alone. */
        MARKERS,
        /** A thin grey line behind the others, with no entry in the legend. */
        MUTED
    }

    /** Copies the points. */
    public Trace {
        points = List.copyOf(points);
    }

    /** Makes a trace in the next colour. */
    public Trace(String name, Style style, List<Point> points) {
        this(name, style, -1, "", points);
    }
}
