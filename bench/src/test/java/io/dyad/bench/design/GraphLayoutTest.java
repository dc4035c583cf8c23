package io.dyad.bench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dyad.bench.design.GraphLayout.Arrow;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.FlowGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphLayoutTest {
    /** Follows the drawing as a reader would, by lanes and columns alone. */
    @ParameterizedTest
    @ValueSource(strings = {"dyad", "dct", "hevc", "abdct:VII", "sdct:II"})
    void theDrawingComputesTheMatrix(String name) {
        FlowGraph graph = Transforms.named(name).graph(16);
        GraphLayout layout = new GraphLayout(graph);
        double[][] matrix = graph.matrix();
        for (int input = 0; input < 16; input++) {
            double[] lanes = new double[layout.laneCount()];
            lanes[input] = 1;
            double[] before = lanes.clone();
            int column = 0;
            for (int adder : layout.adders()) {
                if (layout.column(adder) > column) {
                    column = layout.column(adder);
                    before = lanes.clone();
                }
                lanes[layout.lane(adder)] = 0;
                for (Arrow arrow : layout.arrowsInto(adder)) {
                    lanes[layout.lane(adder)] += arrow.weight() * before[layout.lane(arrow.from())];
                }
            }
            for (int k = 0; k < 16; k++) {
                Arrow output = layout.output(k);
                assertThat(output.weight() * lanes[layout.lane(output.from())])
                        .isCloseTo(matrix[k][input], within(1e-9));
            }
        }
    }

    @Test
    void butterfliesAndLiftingStepsNeedNoExtraLane() {
        assertThat(new GraphLayout(Transforms.named("dyad").graph(32)).laneCount())
                .isEqualTo(32);
    }
}
