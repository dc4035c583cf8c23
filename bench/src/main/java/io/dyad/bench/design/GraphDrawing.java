package io.dyad.bench.design;

import io.dyad.bench.chart.Figure;
import io.dyad.bench.chart.Svg;
import io.dyad.bench.design.GraphLayout.Arrow;
import io.dyad.transforms.graph.FlowGraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** A signal-flow graph, from left to right. A dot adds, a dashed line subtracts, and weights stand on their lines. */
public record GraphDrawing(String name, FlowGraph graph) implements Figure {
    private static final int LEFT = 48;
    private static final int TOP = 76;
    private static final int COLUMN = 96;
    private static final int LANE = 36;
    private static final int LEAST_WIDTH = 600;

    /** A weight stands this close to its adder's lane, where no other adder's weight can be. */
    private static final double LABEL_RISE = 0.3 * LANE;

    @Override
    public String toSvg() {
        GraphLayout layout = new GraphLayout(graph);
        Svg svg = new Svg();
        svg.text(12, 46, "start", Checklist.cost(graph) + "; a dot adds, a dashed line negates, an orange one rounds");
        IntStream.concat(
                        IntStream.range(0, graph.size()),
                        layout.adders().stream().mapToInt(Integer::intValue))
                .forEach(node -> svg.line(
                        x(layout.column(node)),
                        y(layout.lane(node)),
                        x(layout.end(node)),
                        y(layout.lane(node)),
                        Svg.INK));
        for (int adder : layout.adders()) {
            for (Arrow arrow : layout.arrowsInto(adder)) {
                draw(svg, layout, arrow, layout.column(adder), layout.lane(adder));
            }
        }
        layout.adders().forEach(adder -> svg.marker(x(layout.column(adder)), y(layout.lane(adder)), 0));
        for (int k = 0; k < graph.size(); k++) {
            int lane = layout.lane(layout.output(k).from());
            draw(svg, layout, layout.output(k), layout.outputColumn(), lane);
            svg.text(LEFT - 8, y(k) + 4, "end", "x" + k);
            svg.text(x(layout.outputColumn()) + 8, y(lane) + 4, "start", "y" + k);
        }
        double width = Math.max(LEAST_WIDTH, x(layout.outputColumn()) + LEFT);
        return svg.finish(name + ", " + graph.size() + " points", width, y(layout.laneCount()));
    }

    private static void draw(Svg svg, GraphLayout layout, Arrow arrow, int column, int lane) {
        double start = y(layout.lane(arrow.from()));
        String colour = arrow.rounds() ? Svg.colour(1) : Svg.INK;
        svg.path(
                "M" + Svg.at(x(column - 1), start) + "L" + Svg.at(x(column), y(lane)),
                "stroke=\"" + colour + "\"" + (arrow.weight() < 0 ? " stroke-dasharray=\"5 3\"" : ""));
        if (Math.abs(arrow.weight()) != 1) {
            // The weight of a level line stands further back, clear of the slanted line into the same adder.
            double back = start == y(lane) ? 0.5 : Math.min(0.2, LABEL_RISE / Math.abs(start - y(lane)));
            svg.text(
                    x(column) - back * COLUMN - 7,
                    y(lane) + back * (start - y(lane)) + 4,
                    "end",
                    weight(Math.abs(arrow.weight())),
                    "font-size=\"11\" fill=\"" + colour
                            + "\" stroke=\"#fff\" stroke-width=\"4\" paint-order=\"stroke\"");
        }
    }

    private static String weight(double magnitude) {
        if (magnitude < 1 && magnitude == Math.scalb(1.0, Math.getExponent(magnitude))) {
            return "1/" + weight(1 / magnitude);
        }
        return BigDecimal.valueOf(magnitude)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double x(int column) {
        return LEFT + column * COLUMN;
    }

    private static double y(int lane) {
        return TOP + lane * LANE;
    }
}
