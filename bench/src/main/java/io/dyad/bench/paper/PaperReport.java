package io.dyad.bench.paper;

import io.dyad.bench.chart.Chart;
import io.dyad.bench.page.Page;
import io.dyad.bench.table.Table;
import io.dyad.datasets.output.OutputFile;
import io.dyad.transforms.ScalingMethod;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** The whole paper but its hardware, recomputed: one page, with each table as CSV and LaTeX and each figure as SVG. */
public final class PaperReport {
    /** The page's name in the report's folder. */
    public static final String PAGE = "index.html";

    private final Path folder;
    private final Printed printed = new Printed();
    private final Reproduction paper = new Reproduction(printed);
    private final StringBuilder html = new StringBuilder();
    private final Page page = new Page(
            html,
            "The paper, recomputed",
            "Coelho, Cintra, Madanayake and Perera: Low-complexity Scaling Methods for DCT-II Approximations "
                    + "(arXiv:2108.02119)");

    private PaperReport(Path folder) throws IOException {
        this.folder = folder;
    }

    /**
     * Writes the report into a folder, and returns how many of the printed values are met.
     *
     * @param progress is told what share of the work is done
     */
    public static Table write(Path folder, DoubleConsumer progress) throws IOException {
        OutputFile.createFolder(folder.resolve("tables"));
        OutputFile.createFolder(folder.resolve("figures"));
        PaperReport report = new PaperReport(folder);
        report.addSummary();
        report.addErrors();
        report.addMetrics();
        report.addLargerSizes();
        report.addMixtures(progress);
        report.page.finish();
        OutputFile.write(folder.resolve(PAGE), report.html.toString());
        return report.paper.summary();
    }

    private void addSummary() throws IOException {
        page.section("Summary")
                .paragraph("Every value marked “ours” is computed from the flow graphs, and has one more digit than "
                        + "the printed one beside it. One that does not round to the printed value is underlined.");
        show("summary", paper.summary());
        page.subsection("How the paper is read").list(Differences.readings());
        page.subsection("Where the results differ").list(Differences.discrepancies(paper, printed));
    }

    private void addErrors() throws IOException {
        page.section("Frobenius errors")
                .paragraph("The error of doubling the exact DCT, which is the scaling's own. Ibar reverses, J "
                        + "alternates signs and Z halves the first entry.");
        show("frobenius", paper.frobenius());
        page.section("Regression")
                .paragraph("The error at 16 points against that of the base at 8, over the ten bases.");
        show("regression", paper.regression());
        Map<String, Chart> plots = new LinkedHashMap<>();
        for (ScalingMethod method : ScalingMethod.values()) {
            plots.put("regression-" + method, paper.plot(method));
        }
        show(plots);
        page.section("Break points")
                .paragraph("The base's error at which a method's line crosses JAM's. Below it, the method is nearer "
                        + "to the DCT.");
        show("break-points", paper.breakPoints());
    }

    private void addMetrics() throws IOException {
        page.section("Metrics at 16 points")
                .paragraph(
                        "d is the deviation from orthogonality. Gain is the coding gain in dB, and Eff. the transform "
                                + "efficiency in percent.");
        for (Map.Entry<String, Table> base : paper.metrics().entrySet()) {
            page.subsection(base.getKey());
            show("metrics-16-" + base.getKey(), base.getValue());
        }
    }

    private void addLargerSizes() throws IOException {
        page.section("32 and 64 points")
                .paragraph("The paper stops after one doubling. Further ones add almost no coding gain, while the "
                        + "DCT's keeps growing, and so does that of dyad, the family that dyad transform search found. "
                        + "The first chart takes the gain from the synthesis vectors, because dyad has lifting steps.");
        Map<String, Chart> charts = new LinkedHashMap<>();
        charts.put("gain-by-size", LargerSizes.bySize("Coding gain", "dB", FiguresOfMerit::codingGain));
        charts.put(
                "error-by-size",
                LargerSizes.bySize("Distance from the DCT", "Frobenius error", FiguresOfMerit::frobenius));
        show(charts);
        page.subsection("Regression against the error at 8 points");
        show("regression-32-64", LargerSizes.regression(paper));
        for (int size : List.of(32, 64)) {
            page.subsection("Metrics at " + size + " points");
            show("metrics-" + size, LargerSizes.metrics(printed.bases(), size));
        }
    }

    private void addMixtures(DoubleConsumer progress) throws IOException {
        List<Mixtures> mixtures = new ArrayList<>();
        for (String base : printed.bases()) {
            mixtures.add(new Mixtures(base));
            progress.accept(mixtures.size() / (double) printed.bases().size());
        }
        page.section("Mixed methods")
                .paragraph("Each doubling can take its own method, at no extra cost: VI:JAM is VI from 8 to 16 "
                        + "points, then JAM. All sequences were tried, without III and VII, which equal II and VI. "
                        + "Of equally good ones the first is shown; tables/mixed-all-32.csv and mixed-all-64.csv "
                        + "have them all.")
                .paragraph("A mixed sequence beats every single method, in Frobenius error or in coding gain, for "
                        + mixtures.stream().filter(Mixtures::paysOff).count() + " of the " + mixtures.size()
                        + " bases.");
        for (int size : List.of(32, 64)) {
            page.subsection("The best at " + size + " points");
            show("mixed-best-" + size, Mixtures.best(mixtures, size));
            save("mixed-all-" + size, Mixtures.every(mixtures, size));
        }
        page.subsection("Every sequence for abdct at 32 points");
        show(
                "mixed-abdct-32",
                Mixtures.every(List.of(mixtures.get(printed.bases().indexOf("abdct"))), 32));
    }

    private void show(String name, Table table) throws IOException {
        page.table(name, table);
        save(name, table);
    }

    private void save(String name, Table table) throws IOException {
        OutputFile.write(folder.resolve("tables").resolve(name + ".csv"), table.toCsv());
        OutputFile.write(folder.resolve("tables").resolve(name + ".tex"), table.toLatex());
    }

    private void show(Map<String, Chart> charts) throws IOException {
        page.figures(List.copyOf(charts.values()));
        for (Map.Entry<String, Chart> chart : charts.entrySet()) {
            OutputFile.write(
                    folder.resolve("figures").resolve(chart.getKey() + ".svg"),
                    chart.getValue().toSvg());
        }
    }
}
