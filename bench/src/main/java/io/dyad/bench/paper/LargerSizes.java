package io.dyad.bench.paper;

import static io.dyad.bench.paper.Reproduction.merit;
import static io.dyad.bench.paper.Reproduction.words;

import io.dyad.bench.chart.Axis;
import io.dyad.bench.chart.Chart;
import io.dyad.bench.chart.Point;
import io.dyad.bench.chart.Trace;
import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.transforms.ScalingMethod;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The paper's measures where it does not take them: after a second and a third doubling. */
final class LargerSizes {
    private LargerSizes() {}

    static Table metrics(List<String> bases, int size) {
        List<String> headings = new ArrayList<>(List.of("Transform"));
        Stream.of(Metric.values()).forEach(metric -> headings.add(metric.heading));
        Table table = new Table(headings);
        for (String base : bases) {
            for (ScalingMethod method : ScalingMethod.values()) {
                FlowGraph graph = Transforms.builtIn(base + ":" + method).graph(size);
                FiguresOfMerit merit = FiguresOfMerit.of(graph.matrix());
                List<Cell> row = words(base + ":" + method);
                Stream.of(Metric.values())
                        .forEach(metric -> row.add(Cell.number(metric.of(graph, merit), metric.decimals)));
                table.add("", row);
            }
        }
        return table;
    }

    static Table regression(Reproduction paper) {
        Table table = new Table("Method", "Points", "Slope", "Intercept", "RMSE");
        for (int size : List.of(32, 64)) {
            for (ScalingMethod method : ScalingMethod.values()) {
                Regression fit = paper.fit(method, size);
                table.add(
                        Cell.text(method.name()),
                        Cell.number(size),
                        Cell.number(fit.slope(), 3),
                        Cell.number(fit.intercept(), 3),
                        Cell.number(fit.rootMeanSquare(), 3));
            }
        }
        return table;
    }

    static Chart bySize(String title, String quantity, ToDoubleFunction<FiguresOfMerit> measure) {
        Chart chart = new Chart(title, Axis.linear("Points"), Axis.linear(quantity));
        for (String name : List.of("dct", "dyad", "abdct:JAM", "abdct:VI", "mrdct:JAM", "mrdct:VI")) {
            List<Point> points = Stream.of(8, 16, 32, 64)
                    .map(size -> new Point(size, measure.applyAsDouble(merit(name, size))))
                    .toList();
            chart.add(new Trace(name, Trace.Style.LINE, points));
        }
        return chart;
    }
}
