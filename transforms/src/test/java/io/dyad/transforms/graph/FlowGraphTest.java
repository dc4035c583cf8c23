package io.dyad.transforms.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.dyad.transforms.Transforms;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowGraphTest {
    private static final int SIZE = 6;

    @Test
    void roundingsFollowTheirDefinitions() {
        FlowGraph graph = GraphText.parse("y0 = floor(x0 / 4); y1 = round(x1 / 4); y2 = x2 / 4", 3);

        assertThat(graph.evaluate(-6, -6, -6)).containsExactly(-2, -1, -1.5);
        assertThat(graph.evaluate(6, 6, 6)).containsExactly(1, 2, 1.5);
    }

    @Test
    void halvingMovesTheBinaryPoint() {
        IntegerProgram program = IntegerProgram.of(GraphText.parse("y0 = x0 + x1 / 2; y1 = x0 - x1", 2));
        List<Range> ranges = program.ranges(Range.ofBits(8));

        assertThat(program.fractionBits(0)).isEqualTo(1);
        assertThat(ranges.get(program.output(0))).isEqualTo(new Range(-384, 381));
        assertThat(ranges.get(program.output(1))).isEqualTo(new Range(-255, 255));
        assertThat(ranges.get(program.output(1)).bits()).isEqualTo(9);
    }

    @Test
    void signsFoldIntoTheAdders() {
        assertThat(GraphText.parse("y0 = -x0 + x1; y1 = -(x0 - 2 * x1)", 2).nodes())
                .hasSize(5);
    }

    @Test
    void scaledSdctHasAnInverseAsCheapAsItself() {
        FlowGraph graph = Transforms.named("sdct:VI").graph(64);

        assertThat(graph.inverse().graph().cost().additions())
                .isEqualTo(graph.cost().additions());
        assertUndoes(graph);
    }

    @Property(tries = 200, seed = "1")
    void liftingGraphHasAMultiplierlessInverseOfEqualCost(@ForAll long seed) {
        FlowGraph graph = randomLiftingGraph(new Random(seed));

        assertUndoes(graph);
        assertThat(graph.inverse().graph().cost().multiplications()).isZero();
        assertThat(graph.inverse().graph().cost().additions())
                .isEqualTo(graph.cost().additions());
    }

    @Property(tries = 200, seed = "2")
    void rangesHoldEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        FlowGraph graph = randomLiftingGraph(random);
        IntegerProgram program = IntegerProgram.of(graph);
        List<Range> ranges = program.ranges(Range.ofBits(4));

        double[] outputs =
                graph.evaluate(random.doubles(SIZE).map(x -> x < 0.5 ? -8 : 7).toArray());
        for (int k = 0; k < SIZE; k++) {
            Range range = ranges.get(program.output(k));
            assertThat(Math.scalb(outputs[k], program.fractionBits(k))).isBetween(1.0 * range.min(), 1.0 * range.max());
        }
    }

    @Property(tries = 100, seed = "3")
    void denseMatrixIsComputedTransposedAndInverted(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = new double[SIZE][];
        for (int row = 0; row < SIZE; row++) {
            matrix[row] = random.ints(SIZE, -6, 7)
                    .mapToDouble(quarters -> quarters / 4.0)
                    .toArray();
            // A dominant diagonal keeps the matrix regular.
            matrix[row][row] = 11;
        }
        FlowGraph graph = FlowGraph.ofMatrix(matrix);

        assertThat(graph.matrix()).isDeepEqualTo(matrix);
        double[][] transposed = graph.transpose().matrix();
        for (int i = 0; i < SIZE * SIZE; i++) {
            assertThat(transposed[i / SIZE][i % SIZE]).isCloseTo(matrix[i % SIZE][i / SIZE], within(0.0));
        }
        assertUndoes(graph);
    }

    @ParameterizedTest
    @CsvSource({
        "y0 = x0 + x1; y1 = y0",
        "y0 = x0; y1 = 2 * x0",
        "y0 = x0 + x1; y1 = 2 * x0 + 2 * x1",
        "y0 = x0 - x0; y1 = x1"
    })
    void singularGraphHasNoInverse(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(GraphText.parse(text, 2)::inverse)
                .withMessageContaining("singular");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y1 = x2         | line 2: x2 has no value",
                "y1 = x0 +       | line 2: expected a name but found the end of the line",
                "y1 = x0 x1      | line 2: expected ';' but found 'x'",
                "y1 = x0 * x1    | line 2: expected a number but found 'x'",
                "y1 = x1 / 0     | line 2: the weight Infinity is not a small integer times a power of two",
                "y1 = 0.1 * x1   | line 2: the weight 0.1 is not a small integer times a power of two",
                "# no second one | y1 has no value"
            })
    void badTextIsRefusedWithItsLine(String secondLine, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GraphText.parse("y0 = x0\r\n" + secondLine, 2))
                .withMessage(message);
    }

    private static FlowGraph randomLiftingGraph(Random random) {
        GraphBuilder builder = new GraphBuilder(SIZE);
        Wire[] wires = builder.inputs();
        for (int step = 0; step < 8; step++) {
            int i = random.nextInt(SIZE);
            int j = (i + 1 + random.nextInt(SIZE - 1)) % SIZE;
            if (random.nextInt(3) == 0) {
                Wire sum = builder.add(wires[i], wires[j]);
                wires[j] = builder.subtract(wires[i], wires[j]);
                wires[i] = sum;
            } else {
                double weight = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, -random.nextInt(3));
                wires[i] = builder.add(wires[i], builder.scale(wires[j], weight, Rounding.values()[random.nextInt(3)]));
            }
        }
        return builder.build(wires);
    }

    private static void assertUndoes(FlowGraph graph) {
        Inverse inverse = graph.inverse();
        double[][] analysis = graph.matrix();
        double[][] synthesis = inverse.graph().matrix();
        for (int row = 0; row < graph.size(); row++) {
            for (int column = 0; column < graph.size(); column++) {
                double sum = 0;
                for (int k = 0; k < graph.size(); k++) {
                    sum += synthesis[row][k] / inverse.gain(k) * analysis[k][column];
                }
                assertThat(sum).isCloseTo(row == column ? 1 : 0, within(1e-4));
            }
        }
    }
}
