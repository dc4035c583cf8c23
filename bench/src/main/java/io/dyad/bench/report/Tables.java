package io.dyad.bench.report;

import io.dyad.bench.metric.Metric;
import io.dyad.bench.results.Knob;
import io.dyad.bench.results.Setup;
import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A report's tables. */
final class Tables {
    private Tables() {}

    /** Returns a row for each curve of real files: in brief, to fit a terminal, or in full. */
    static Table rates(Summary summary, boolean full) {
        Map<String, Function<Curve, Cell>> columns = new LinkedHashMap<>();
        columns.put("Transform", curve -> Cell.text(curve.setup().title()));
        columns.put("Block", curve -> Cell.text(curve.setup().transform().block()));
        columns.put(
                full ? "Additions per sample" : "Adds",
                curve -> Cell.number(curve.setup().transform().additions(), 1));
        columns.put(
                full ? "Mult. per sample" : "Mults",
                curve -> Cell.number(curve.setup().transform().multiplications(), 1));
        columns.put("BD-rate %", curve -> curve.rateGap(Summary.MAIN_METRIC).cell(1));
        columns.put("95% ±", curve -> Cell.number(curve.cost().margin(), 1));
        columns.put("BD-PSNR dB", curve -> curve.qualityGap().cell(2));
        for (Metric metric : full ? List.of(Metric.PSNR_Y, Metric.SSIM, Metric.MS_SSIM) : List.of(Metric.SSIM)) {
            columns.put(
                    "By " + metric.label() + " %",
                    curve -> curve.rateGap(metric).cell(1));
        }
        if (summary.hasJpeg()) {
            columns.put("Vs JPEG %", curve -> curve.jpegGap().cell(1));
        }
        if (full) {
            columns.put("Anchor", curve -> Cell.text(summary.anchorOf(curve)));
        }
        columns.put("At", curve -> Cell.text((curve.setup().knob() == Knob.QP ? "QP" : "Q") + curve.middleLevel()));
        columns.put(
                summary.isOfClips() ? "kbit/s" : "bpp",
                curve -> Cell.number(middle(curve).rate(), summary.isOfClips() ? 1 : 3));
        columns.put("dB", curve -> Cell.number(middle(curve).score(Summary.MAIN_METRIC), 2));
        return table(summary.rateCurves(), columns);
    }

    private static Curve.Level middle(Curve curve) {
        return curve.levels().getOrDefault(curve.middleLevel(), new Curve.Level());
    }

    /** Returns PSNR for each transform of a group and each number of coefficients. */
    static Table zonal(List<Curve> group) {
        Map<String, Function<Curve, Cell>> columns = new LinkedHashMap<>();
        columns.put("Transform", curve -> Cell.text(curve.setup().name()));
        group.stream()
                .flatMap(curve -> curve.levels().keySet().stream())
                .sorted()
                .forEach(kept -> columns.put(
                        kept + " kept",
                        curve -> Cell.number(
                                curve.levels()
                                        .getOrDefault(kept, new Curve.Level())
                                        .score(Metric.PSNR_Y),
                                2)));
        return table(group, columns);
    }

    /** Returns the version, arguments and speed of each curve. */
    static Table provenance(Summary summary) {
        Table table = new Table("Curve", "Encoding Mpixel/s", "Version", "Arguments");
        for (Curve curve : summary.curves()) {
            Cell speed = curve.setup().hasRate() ? Cell.number(curve.megapixelsPerSecond(), 2) : Cell.absent("");
            for (Setup.Provenance source : curve.provenances()) {
                String label = curve.setup().label();
                table.add(
                        label,
                        List.of(Cell.text(label), speed, Cell.text(source.version()), Cell.text(source.arguments())));
            }
        }
        return table;
    }

    private static Table table(List<Curve> curves, Map<String, Function<Curve, Cell>> columns) {
        Table table = new Table(new ArrayList<>(columns.keySet()));
        for (Curve curve : curves) {
            table.add(
                    curve.setup().label(),
                    columns.values().stream().map(column -> column.apply(curve)).toList());
        }
        return table;
    }
}
