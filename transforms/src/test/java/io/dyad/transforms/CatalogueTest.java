package io.dyad.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.OperationCount;
import io.dyad.transforms.kernel.BlockPlan;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    static Stream<Arguments> bases() throws IOException {
        try (InputStream in = CatalogueTest.class.getResourceAsStream("base-matrices.txt")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceFirst("#.*", "");
            return Arrays.stream(text.strip().split("\n\n")).map(entry -> {
                List<String[]> lines =
                        entry.lines().map(line -> line.split(" ")).toList();
                double[][] matrix = lines.stream()
                        .skip(1)
                        .map(row -> Arrays.stream(row)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new);
                return Arguments.of(lines.get(0)[0], lines.get(0)[1], lines.get(0)[2], matrix);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("bases")
    void baseHasItsPublishedMatrixAndCost(String name, int additions, int shifts, double[][] matrix) {
        FlowGraph graph = Transforms.named(name).graph(8);

        assertThat(graph.matrix()).isDeepEqualTo(matrix);
        assertThat(graph.cost()).isEqualTo(new OperationCount(additions, shifts, 0));
        assertThat(graph.inverse().graph().cost().additions()).isEqualTo(additions);
    }

    @Test
    void fourPointsAreTheSymmetricRowsOfTheBase() {
        assertThat(Transforms.named("bas2").graph(4).matrix())
                .isDeepEqualTo(new double[][] {{1, 1, 1, 1}, {1, 0.5, -0.5, -1}, {1, -1, -1, 1}, {0.5, -1, 1, -0.5}});
        assertThat(Transforms.named("dct32:VI").sizes()).containsExactly(4, 8, 16, 32, 64);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16, 32, 64})
    void dctMatchesItsDefinition(int size) {
        assertThat(FiguresOfMerit.of(Transforms.named("dct").graph(size).matrix())
                        .frobenius())
                .isLessThan(1e-13);
    }

    @Test
    void dctIsAsCheapAsLoefflersAlgorithm() {
        assertThat(Transforms.named("dct").graph(8).cost()).isEqualTo(new OperationCount(29, 0, 11));
        assertThat(Transforms.named("dct").graph(16).cost()).isEqualTo(new OperationCount(81, 0, 31));
    }

    @Test
    void hevcHasTheRowsOfTheStandard() {
        Transform hevc = Transforms.named("hevc");

        assertThat(hevc.graph(4).matrix())
                .isDeepEqualTo(
                        new double[][] {{64, 64, 64, 64}, {83, 36, -36, -83}, {64, -64, -64, 64}, {36, -83, 83, -36}});
        assertThat(hevc.graph(8).matrix()[3]).containsExactly(75, -18, -89, -50, 50, 89, 18, -75);
        assertThat(hevc.graph(16).matrix()[3]).startsWith(87, 57, 9, -43, -80, -90, -70, -25);
        assertThat(hevc.graph(32).matrix()[3])
                .startsWith(90, 82, 67, 46, 22, -4, -31, -54, -73, -85, -90, -88, -78, -61, -38, -13);
        assertThat(hevc.graph(16).cost().additions()).isEqualTo(100);
        assertThat(hevc.graph(32).cost().additions()).isEqualTo(372);
    }

    @Test
    void eachDoublingTakesItsOwnMethodAndTheLastRepeats() {
        FlowGraph sixteen = ScalingMethod.VI.doubled(Transforms.named("rdct").graph(8));

        assertThat(Transforms.named("rdct:VI:JAM").graph(64))
                .isEqualTo(ScalingMethod.JAM.doubled(ScalingMethod.JAM.doubled(sixteen)));
    }

    @Test
    void reorderedRowsGetTheSameFrequencies() {
        BlockPlan jam = Transforms.named("abdct:JAM").plan(32, 8);
        BlockPlan reordered = Transforms.named("abdct:III").plan(32, 8);

        for (int frequency = 0; frequency < 32; frequency++) {
            assertThat(reordered.variance(frequency)).isCloseTo(jam.variance(frequency), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"abdct, abdct:JAM", "ABDCT:vi, abdct:VI", "rdct:vi:VI, rdct:VI", "DCT, dct", "dct16, dct16:JAM"})
    void namesHaveOneCanonicalSpelling(String typed, String canonical) {
        assertThat(Transforms.named(typed).name()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource({
        "abcdt, abdct",
        "abdct:JMA, abdct:JAM",
        "abdct-VI, abdct:VI",
        "hvec, hevc",
        "hevc:VI, hevc",
        "lodc:VI:JAN, lodct:VI:JAM"
    })
    void unknownNameGetsTheNearestOne(String typed, String suggestion) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Transforms.named(typed))
                .withMessageContaining("'" + typed + "'")
                .withMessageEndingWith("did you mean " + suggestion + "?");
    }

    @Test
    void missingSizesAndSurplusMethodsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Transforms.named("hevc").graph(64))
                .withMessage("hevc has no 64-point transform; its sizes are 4, 8, 16, 32");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Transforms.named("dct32:VI:JAM"))
                .withMessageContaining("too many methods");
    }
}
