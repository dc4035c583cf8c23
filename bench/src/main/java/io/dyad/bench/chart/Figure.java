package io.dyad.bench.chart;

/** A drawing for a report. */
public interface Figure {
    /** Returns an {@code svg} element that can stand in a page or in a file of its own. */
    String toSvg();
}
