package io.dyad.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dyad.transforms.catalogue.ExactDct;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.OperationCount;
import io.dyad.transforms.merit.FiguresOfMerit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results of Coelho, Cintra, Madanayake and Perera (arXiv:2108.02119). */
class PaperTest {
    @ParameterizedTest
    @CsvFileSource(resources = "paper-tables.csv", numLinesToSkip = 1)
    void meetsTheTablesAtSixteenPoints(ArgumentsAccessor row) {
        FlowGraph graph = Transforms.named(row.getString(0)).graph(16);
        FiguresOfMerit merit = FiguresOfMerit.of(graph.matrix());

        assertThat(merit.deviationFromOrthogonality()).isCloseTo(row.getDouble(1), within(0.005));
        assertThat(merit.paperErrorEnergy()).isCloseTo(row.getDouble(2), within(0.005));
        assertThat(merit.meanSquaredError()).isCloseTo(row.getDouble(3), within(0.005));
        assertThat(merit.paperCodingGain()).isCloseTo(row.getDouble(4), within(0.005));
        assertThat(merit.efficiency()).isCloseTo(row.getDouble(5), within(0.005));
        assertThat(graph.cost()).isEqualTo(new OperationCount(row.getInteger(6), row.getInteger(7), 0));
    }

    @ParameterizedTest
    @CsvSource({
        "JAM, 3.994, 5.653, 7.997",
        "I,   3.826, 5.533, 7.912",
        "II,  4.001, 5.657, 8.000",
        "III, 4.001, 5.657, 8.000",
        "IV,  3.826, 5.533, 7.912",
        "V,   4.006, 5.661, 8.003",
        "VI,  1.954, 3.033, 4.515",
        "VII, 1.954, 3.033, 4.515"
    })
    void meetsTheFrobeniusErrorsOfScalingTheExactDct(String method, double from8, double from16, double from32) {
        assertThat(merit("dct:" + method, 16).frobenius()).isCloseTo(from8, within(0.0005));
        assertThat(merit("dct16:" + method, 32).frobenius()).isCloseTo(from16, within(0.0005));
        assertThat(merit("dct32:" + method, 64).frobenius()).isCloseTo(from32, within(0.0005));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16, 32})
    void housFactorsScaleTheDctExactly(int size) {
        double[][] doubled = new Hou().doubled(ExactDct.graph(size)).matrix();

        double[][] dct = FiguresOfMerit.dctMatrix(2 * size);
        for (int k = 0; k < 2 * size; k++) {
            for (int n = 0; n < 2 * size; n++) {
                assertThat(doubled[k][n] / Math.sqrt(2 * size)).isCloseTo(dct[k][n], within(1e-12));
            }
        }
    }

    @Test
    void literatureReadsTwoFiguresDifferently() {
        assertThat(merit("abdct:JAM", 16).errorEnergy()).isCloseTo(50.74, within(0.005));
        assertThat(merit("sdct:JAM", 16).codingGain()).isCloseTo(6.53, within(0.005));
    }

    @Test
    void dctHasItsTextbookFigures() {
        assertThat(merit("dct", 8).codingGain()).isCloseTo(8.8259, within(0.00005));
        assertThat(merit("dct", 8).efficiency()).isCloseTo(93.99, within(0.005));
        assertThat(merit("dct", 16).codingGain()).isCloseTo(9.46, within(0.005));
        assertThat(merit("dct", 32).codingGain()).isCloseTo(9.77, within(0.005));
    }

    private static FiguresOfMerit merit(String name, int size) {
        return FiguresOfMerit.of(Transforms.named(name).graph(size).matrix());
    }

    /** The exact B and G of Proposition 1. */
    private static final class Hou implements Scaling {
        @Override
        public FlowGraph after(int size) {
            double[][] b = new double[size][size];
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size - row; column++) {
                    b[row][column] = column == 0 ? -Math.sqrt(0.5) : -Math.pow(-1, column);
                }
            }
            return FlowGraph.ofMatrix(b);
        }

        @Override
        public FlowGraph before(int size) {
            double[][] g = new double[size][size];
            for (int n = 0; n < size; n++) {
                g[n][n] = 2 * Math.pow(-1, n) * Math.cos((2 * n + 1) * Math.PI / (4 * size));
            }
            return FlowGraph.ofMatrix(g);
        }
    }
}
