package io.dyad.hdl.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.Range;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTest {
    private static final Range BYTE = Range.ofBits(8);

    @Test
    void signsCostThePapersTransformsNothing() {
        for (String name : Transforms.names()) {
            if (name.contains(":")) {
                FlowGraph graph = Transforms.named(name).graph(32);
                assertThat(new Circuit(graph, BYTE).adders())
                        .as(name)
                        .isEqualTo(graph.cost().additions());
            }
        }
    }

    /** The butterflies' additions, and one for each odd constant of each input, which is the least possible. */
    @ParameterizedTest
    @CsvSource({"4, 14", "8, 50", "16, 186", "32, 666"})
    void hevcSharesItsProducts(int size, int adders) {
        FlowGraph graph = Transforms.named("hevc").graph(size);
        assertThat(new Circuit(graph, BYTE).adders()).isLessThanOrEqualTo(adders);
        assertThat(new Circuit(graph.transpose(), BYTE).adders()).isLessThanOrEqualTo(adders);
    }

    @Test
    void rangesAreTight() {
        FlowGraph graph = Transforms.named("hevc").graph(4);
        Circuit circuit = new Circuit(graph, BYTE);
        // HEVC's rows 64 64 64 64 and 64 -64 -64 64 reach the two ends; row 1 is 83 36 -36 -83.
        assertThat(circuit.outputRange()).isEqualTo(new Range(-128 * 256, 255 * 128));
        assertThat(circuit.range(circuit.outputs().get(1).signal())).isEqualTo(Range.within(255 * (83 + 36)));
    }

    @Property(tries = 100, seed = "1")
    void everyConstantIsBuiltFromEarlierOnes(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 0, max = 24_000) Integer> halves) {
        List<Integer> factors = halves.stream().map(half -> 2 * half + 1).toList();
        Set<Integer> built = new HashSet<>(Set.of(1));
        for (SharedProducts.Step step : SharedProducts.plan(factors)) {
            assertThat(built).contains(SharedProducts.oddPart(step.even()), Math.abs(step.odd()));
            built.add(step.even() + step.odd());
        }
        assertThat(built).containsAll(factors);
    }
}
