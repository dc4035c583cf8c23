package io.dyad.bench.paper;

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
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paper's own tables and figures, each value beside the printed one. */
final class Reproduction {
    private final Printed printed;
    private final Table summary = new Table("Part", "Printed values", "Met to the last digit", "Largest difference");
    private final Table frobenius;
    private final Table regression;
    private final Table breakPoints;
    private final Map<String, Table> metrics = new LinkedHashMap<>();

    Reproduction(Printed printed) {
        this.printed = printed;
        frobenius = recomputeFrobenius();
        regression = recomputeRegression();
        breakPoints = recomputeBreakPoints();
        Agreement figures = new Agreement("Figures of merit at 16 points");
        Agreement counts = new Agreement("Additions and shifts at 16 points");
        printed.bases().forEach(base -> metrics.put(base, recomputeMetrics(base, figures, counts)));
        summary.add("", figures.summary()).add("", counts.summary());
    }

    static FiguresOfMerit merit(String name, int size) {
        return FiguresOfMerit.of(Transforms.builtIn(name).graph(size).matrix());
    }

    Table summary() {
        return summary;
    }

    Table frobenius() {
        return frobenius;
    }

    Table regression() {
        return regression;
    }

    Table breakPoints() {
        return breakPoints;
    }

    Map<String, Table> metrics() {
        return metrics;
    }

    /** Returns how the error at a size follows from the error of the 8-point base. */
    Regression fit(ScalingMethod method, int size) {
        return Regression.of(printed.bases().stream()
                .map(base -> new Point(
                        merit(base, 8).frobenius(),
                        merit(base + ":" + method, size).frobenius(),
                        base))
                .toList());
    }

    DoubleSummaryStatistics baseErrors() {
        return printed.bases().stream()
                .mapToDouble(base -> merit(base, 8).frobenius())
                .summaryStatistics();
    }

    Chart plot(ScalingMethod method) {
        Regression fit = fit(method, 16);
        double slope = Double.parseDouble(printed.get(method.name(), "slope"));
        double intercept = Double.parseDouble(printed.get(method.name(), "intercept"));
        double end = Math.ceil(baseErrors().getMax());
        List<Point> ours = List.of(new Point(0, fit.at(0)), new Point(end, fit.at(end)));
        List<Point> theirs = List.of(new Point(0, intercept), new Point(end, slope * end + intercept));
        return new Chart(
                        "Method " + method,
                        Axis.linear("Frobenius error at 8 points"),
                        Axis.linear("Frobenius error at 16 points"))
                .add(new Trace("bases", Trace.Style.MARKERS, fit.points()))
                .add(new Trace("our line", Trace.Style.DASHED, ours))
                .add(new Trace("ends of the printed line", Trace.Style.MARKERS, theirs));
    }

    private Table recomputeFrobenius() {
        Agreement agreement = new Agreement("Frobenius errors of scaling the exact DCT");
        Table table = new Table(
                headings(List.of("Method", "B", "G", "Orthogonal"), List.of("8 to 16", "16 to 32", "32 to 64")));
        for (ScalingMethod method : ScalingMethod.values()) {
            String name = method.name();
            List<Cell> errors = new ArrayList<>();
            boolean orthogonal = true;
            for (int size = 8; size <= 32; size *= 2) {
                FlowGraph graph = method.doubled(Transforms.builtIn("dct").graph(size));
                orthogonal &= graph.isOrthogonal();
                double error = FiguresOfMerit.of(graph.matrix()).frobenius();
                errors.addAll(agreement.compare(printed.get(name, "from" + size), error));
            }
            List<Cell> row = words(name, printed.get(name, "b"), printed.get(name, "g"), orthogonal ? "yes" : "no");
            row.addAll(errors);
            table.add("", row);
        }
        summary.add("", agreement.summary());
        return table;
    }

    private Table recomputeRegression() {
        Agreement lines = new Agreement("Slopes and intercepts");
        Agreement residuals = new Agreement("Chi-squared and RMSE of the regression");
        Table table = new Table(headings(List.of("Method"), List.of("Slope", "Intercept", "Chi-squared", "RMSE")));
        for (ScalingMethod method : ScalingMethod.values()) {
            String name = method.name();
            Regression fit = fit(method, 16);
            List<Cell> row = words(name);
            row.addAll(lines.compare(printed.get(name, "slope"), fit.slope()));
            row.addAll(lines.compare(printed.get(name, "intercept"), fit.intercept()));
            row.addAll(residuals.compare(printed.get(name, "chi2"), fit.squares()));
            row.addAll(residuals.compare(printed.get(name, "rmse"), fit.rootMeanSquare()));
            table.add("", row);
        }
        summary.add("", lines.summary()).add("", residuals.summary());
        return table;
    }

    private Table recomputeBreakPoints() {
        Agreement agreement = new Agreement("Break points");
        Table table = new Table(headings(List.of("Method"), List.of("Break point")));
        Regression jam = fit(ScalingMethod.JAM, 16);
        for (ScalingMethod method : ScalingMethod.values()) {
            if (method != ScalingMethod.JAM) {
                List<Cell> row = words(method.name());
                row.addAll(agreement.compare(
                        printed.get(method.name(), "break"), fit(method, 16).crossing(jam)));
                table.add("", row);
            }
        }
        summary.add("", agreement.summary());
        return table;
    }

    private Table recomputeMetrics(String base, Agreement figures, Agreement counts) {
        List<Metric> columns = List.of(Metric.values());
        Table table = new Table(headings(
                List.of("Method"),
                columns.stream().map(metric -> metric.heading).toList()));
        for (ScalingMethod method : ScalingMethod.values()) {
            String name = base + ":" + method;
            FlowGraph graph = Transforms.builtIn(name).graph(16);
            FiguresOfMerit merit = FiguresOfMerit.of(graph.matrix());
            List<Cell> row = words(method.name());
            for (Metric metric : columns) {
                Agreement agreement = metric.decimals == 0 ? counts : figures;
                row.addAll(agreement.compare(printed.get(name, metric.column), metric.of(graph, merit)));
            }
            table.add("", row);
        }
        return table;
    }

    private static List<String> headings(List<String> single, List<String> paired) {
        List<String> headings = new ArrayList<>(single);
        paired.forEach(heading -> headings.addAll(List.of(heading + ", printed", heading + ", ours")));
        return headings;
    }

    static List<Cell> words(String... texts) {
        return new ArrayList<>(List.of(texts).stream().map(Cell::text).toList());
    }
}
