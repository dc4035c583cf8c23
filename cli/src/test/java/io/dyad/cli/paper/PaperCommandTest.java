package io.dyad.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dyad.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandTest {
    @TempDir
    static Path folder;

    private static String output;

    @BeforeAll
    static void run() {
        output = Run.dyad("paper", "--out", folder).succeeded().out();
    }

    @Test
    void meetsEveryFrobeniusErrorMetricAndCount() {
        assertThat(output)
                .containsPattern("exact DCT +24 +24 ")
                .containsPattern("merit at 16 points +400 +400 ")
                .containsPattern("shifts at 16 points +160 +160 ");
    }

    @Test
    void fitsThePrintedLines() throws IOException {
        assertThat(rows("regression")).hasSize(8).allSatisfy(row -> {
            for (int printed = 1; printed < row.length; printed += 2) {
                assertThat(number(row, printed + 1)).isCloseTo(number(row, printed), within(0.002));
            }
        });
    }

    @Test
    void findsThePrintedBreakPointsButForTheMisprint() throws IOException {
        assertThat(rows("break-points"))
                .hasSize(7)
                .allSatisfy(row -> assertThat(number(row, 2))
                        .isCloseTo(row[0].equals("III") ? 0.584 : number(row, 1), within(0.02)));
    }

    @Test
    void triesEverySequenceOfMethods() throws IOException {
        assertThat(rows("mixed-all-32")).hasSize(10 * 6 * 6);
        assertThat(rows("mixed-all-64")).hasSize(10 * 6 * 6 * 6);
        assertThat(rows("mixed-best-64")).hasSize(10).allSatisfy(row -> {
            assertThat(number(row, 4)).isLessThanOrEqualTo(number(row, 2));
            assertThat(number(row, 8)).isGreaterThanOrEqualTo(number(row, 6));
        });
    }

    @Test
    void writesThePageItsFiguresAndLatex() {
        assertThat(folder.resolve("index.html"))
                .content()
                .contains("0 beat JAM, 34 tie and 36 lose", "0.53 to 2.92", "Method VII", "Metrics at 64 points");
        assertThat(folder.resolve("tables/metrics-16-abdct.tex")).content().contains("JAM & $0.00$", "$12.63$");
        assertThat(folder.resolve("figures/regression-VI.svg")).content().startsWith("<svg");
    }

    @Test
    void refusesAFileAsItsFolder() {
        assertThat(Run.dyad("paper", "--out", folder.resolve("index.html")).failedWith(1))
                .contains("index.html");
    }

    private static List<String[]> rows(String table) throws IOException {
        return Files.readAllLines(folder.resolve("tables/" + table + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static double number(String[] row, int column) {
        return Double.parseDouble(row[column]);
    }
}
