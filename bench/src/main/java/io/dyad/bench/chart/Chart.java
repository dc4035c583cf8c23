package io.dyad.bench.chart;

import io.dyad.bench.chart.Trace.Style;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lines and markers over two axes, with a legend below. */
public final class Chart implements Figure {
    private static final int LEFT = 68;
    private static final int RIGHT = Svg.WIDTH - 16;
    private static final int TOP = 40;
    private static final int BOTTOM = 350;
    private static final int LEGEND_ROW = 20;

    private final String title;
    private final Axis horizontal;
    private final Axis vertical;
    private final List<Trace> traces = new ArrayList<>();

    /** Makes an empty chart. */
    public Chart(String title, Axis horizontal, Axis vertical) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Adds a trace. Where labels compete for room, earlier points win. */
    public Chart add(Trace trace) {
        List<Point> shown = trace.points().stream()
                .filter(point -> horizontal.shows(point.x()) && vertical.shows(point.y()))
                .toList();
        int colour = trace.colour() < 0 ? traces.size() : trace.colour();
        if (!shown.isEmpty()) {
            traces.add(new Trace(trace.name(), trace.style(), colour, trace.key(), shown));
        }
        return this;
    }

    /** Tells whether there is nothing to draw. */
    public boolean isEmpty() {
        return traces.isEmpty();
    }

    @Override
    public String toSvg() {
        Scale x = new Scale(horizontal, points().mapToDouble(Point::x), LEFT, RIGHT);
        Scale y = new Scale(vertical, points().flatMapToDouble(Chart::verticalExtent), BOTTOM, TOP);
        Svg svg = new Svg();
        drawAxes(svg, x, y);
        Labels labels = new Labels(new Rectangle2D.Double(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP));
        points().forEach(point -> labels.avoid(x.pixel(point.x()), y.pixel(point.y())));
        traces.stream().filter(Chart::isMuted).forEach(trace -> draw(svg, trace, x, y, labels));
        traces.stream().filter(trace -> !isMuted(trace)).forEach(trace -> draw(svg, trace, x, y, labels));
        return svg.finish(title, drawLegend(svg));
    }

    private Stream<Point> points() {
        return traces.stream().flatMap(trace -> trace.points().stream());
    }

    private static DoubleStream verticalExtent(Point point) {
        return DoubleStream.of(point.y(), point.y() - point.error(), point.y() + point.error());
    }

    private static boolean isMuted(Trace trace) {
        return trace.style() == Style.MUTED;
    }

    private void drawAxes(Svg svg, Scale x, Scale y) {
        svg.horizontalAxis(x, horizontal.label(), (LEFT + RIGHT) / 2.0, TOP, BOTTOM);
        for (BigDecimal tick : y.ticks()) {
            double row = y.pixel(tick.doubleValue());
            svg.line(LEFT, row, RIGHT, row, tick.signum() == 0 ? Svg.MUTED : Svg.GRID);
            svg.text(LEFT - 7, row + 4, "end", tick.toPlainString());
        }
        svg.text(-(TOP + BOTTOM) / 2.0, 20, "middle", vertical.label(), "transform=\"rotate(-90)\"");
        svg.path("M" + LEFT + " " + TOP + "V" + BOTTOM + "H" + RIGHT, "fill=\"none\" stroke=\"" + Svg.INK + "\"");
    }

    private void draw(Svg svg, Trace trace, Scale x, Scale y, Labels labels) {
        svg.beginGroup(trace.key(), trace.name(), isMuted(trace) ? "class=\"muted\"" : "class=\"trace\"");
        if (trace.style() != Style.MARKERS) {
            String line = trace.points().stream()
                    .map(point -> Svg.at(x.pixel(point.x()), y.pixel(point.y())))
                    .collect(Collectors.joining("L", "M", ""));
            svg.path(line, stroke(trace));
        }
        if (hasMarkers(trace)) {
            trace.points().forEach(point -> drawPoint(svg, point, trace.colour(), x.pixel(point.x()), y, labels));
        }
        svg.endGroup();
    }

    private void drawPoint(Svg svg, Point point, int colour, double column, Scale y, Labels labels) {
        if (point.error() > 0 && vertical.shows(point.y() - point.error())) {
            svg.beginGroup(point.key(), "", "opacity=\"0.35\"");
            double from = y.pixel(point.y() - point.error());
            svg.line(column, from, column, y.pixel(point.y() + point.error()), Svg.colour(colour));
            svg.endGroup();
        }
        if (point.label().isEmpty() && point.key().isEmpty()) {
            svg.marker(column, y.pixel(point.y()), colour);
            return;
        }
        svg.beginGroup(point.key(), point.label().isEmpty() ? point.key() : point.label(), "");
        svg.marker(column, y.pixel(point.y()), colour);
        if (!point.label().isEmpty()) {
            labels.write(svg, column, y.pixel(point.y()), point.label(), Svg.colour(colour));
        }
        svg.endGroup();
    }

    private static boolean hasMarkers(Trace trace) {
        return trace.style() == Style.LINE || trace.style() == Style.MARKERS;
    }

    private static String stroke(Trace trace) {
        return "fill=\"none\" stroke=\"" + (isMuted(trace) ? Svg.MUTED : Svg.colour(trace.colour()))
                + "\" stroke-width=\"" + (isMuted(trace) ? "0.8" : "1.7") + "\""
                + (trace.style() == Style.DASHED ? " stroke-dasharray=\"6 4\"" : "");
    }

    /** Returns the height of the whole chart. */
    private double drawLegend(Svg svg) {
        double left = LEFT;
        double row = BOTTOM + 62;
        for (Trace trace : traces) {
            if (isMuted(trace) || trace.name().isEmpty()) {
                continue;
            }
            double width = 36 + Svg.textWidth(trace.name());
            if (left > LEFT && left + width > Svg.WIDTH) {
                left = LEFT;
                row += LEGEND_ROW;
            }
            svg.beginGroup(trace.key(), "", "");
            if (trace.style() != Style.MARKERS) {
                svg.path("M" + Svg.at(left, row) + "h22", stroke(trace));
            }
            if (hasMarkers(trace)) {
                svg.marker(left + 11, row, trace.colour());
            }
            svg.text(left + 27, row + 4, "start", trace.name());
            svg.endGroup();
            left += width;
        }
        return row + 16;
    }
}
