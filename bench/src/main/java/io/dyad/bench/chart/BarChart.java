package io.dyad.bench.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Horizontal bars from zero, each with its name and its value in words. */
public final class BarChart implements Figure {
    private static final int TOP = 40;
    private static final int ROW = 24;
    private static final int THICKNESS = 16;

    /**
     * One bar.
     *
     * @param name the words before it
     * @param value its length
     * @param error half the length of its error bar, or 0
     * @param text the words after it, usually the value
     * @param colour an index into the palette
     * @param key what a page's filter knows it by, or empty
     */
    public record Bar(String name, double value, double error, String text, int colour, String key) {
        /** Makes a plain bar. */
        public Bar(String name, double value, String text, int colour) {
            this(name, value, 0, text, colour, "");
        }
    }

    private final String title;
    private final String quantity;
    private final List<Bar> bars = new ArrayList<>();

    /** Makes an empty chart of a quantity, which labels the axis. */
    public BarChart(String title, String quantity) {
        this.title = title;
        this.quantity = quantity;
    }

    /** Adds a bar below the others, unless its value is not finite. */
    public BarChart add(Bar bar) {
        if (Double.isFinite(bar.value())) {
            bars.add(bar);
        }
        return this;
    }

    @Override
    public String toSvg() {
        double names = bars.stream()
                .mapToDouble(bar -> Svg.textWidth(bar.name()))
                .max()
                .orElse(0);
        double texts = bars.stream()
                .mapToDouble(bar -> Svg.textWidth(bar.text()))
                .max()
                .orElse(0);
        double left = Math.min(names + 24, Svg.WIDTH / 2.0);
        double right = Svg.WIDTH - texts - 16;
        double bottom = TOP + ROW * bars.size();
        DoubleStream ends = bars.stream()
                .flatMapToDouble(
                        bar -> DoubleStream.of(0, bar.value(), bar.value() - bar.error(), bar.value() + bar.error()));
        Scale scale = new Scale(Axis.linear(quantity), ends, left, right);
        Svg svg = new Svg();
        svg.horizontalAxis(scale, quantity, (left + right) / 2, TOP, bottom);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double middle = TOP + ROW * (i + 0.5);
            String outline = "M" + Svg.at(scale.pixel(0), middle - THICKNESS / 2.0) + "H"
                    + Svg.number(scale.pixel(bar.value())) + "v" + THICKNESS + "H" + Svg.number(scale.pixel(0)) + "z";
            svg.beginGroup(bar.key(), bar.name(), "");
            svg.path(outline, "fill=\"" + Svg.colour(bar.colour()) + "\"");
            if (bar.error() > 0) {
                double from = scale.pixel(bar.value() - bar.error());
                svg.line(from, middle, scale.pixel(bar.value() + bar.error()), middle, Svg.INK);
            }
            svg.text(left - 6, middle + 4, "end", bar.name());
            svg.text(Svg.WIDTH - 10, middle + 4, "end", bar.text());
            svg.endGroup();
        }
        return svg.finish(title, bottom + 52);
    }
}
