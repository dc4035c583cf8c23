package io.dyad.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dyad.transforms.catalogue.Base;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphText;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
    @Test
    void followsItsSpecification() {
        FlowGraph graph = GraphText.parse("y0 = x0 + floor(x1 / 4); y1 = -x1; y2 = x2 - x3; y3 = round(0.75 * x3)", 4);
        // Worked out from docs/own-transforms.md: a graph of four nodes, its outputs, method VI, three absent sizes.
        byte[] bytes = HexFormat.of()
                .parseHex("01" + "04" + "0a5e" + "1000" + "0d02" + "0f023fe8000000000000" + "040d0200" + "0a000000");

        assertThat(Transform.scaled("mine", graph, List.of(ScalingMethod.VI)).definition(List.of(8)))
                .isEqualTo(bytes);
        assertThat(Transforms.defined("mine", bytes).graph(8)).isEqualTo(ScalingMethod.VI.doubled(graph));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dyad", "dct", "hevc", "sdct:VII:II", "dct32:IV"})
    void givesTheSameGraphsBack(String name) {
        assertSurvives(Transforms.named(name));
    }

    @Test
    void carriesAUsersScaling() {
        assertSurvives(withOwnScaling());
    }

    @Test
    void holdsOnlyWhatTheWantedSizesNeed() {
        assertThat(Transforms.defined("", Transforms.named("dyad").definition(List.of(16)))
                        .sizes())
                .containsExactly(16);
        assertThat(Transforms.defined("", Transforms.named("abdct").definition(List.of(32)))
                        .sizes())
                .containsExactly(8, 16, 32);
        assertThat(Transforms.named("abdct").definition(Transform.SIZES)).hasSizeLessThan(90);
    }

    @ParameterizedTest
    @CsvSource({
        "'', cut short",
        "0000000000, no sizes",
        "0400000000, nothing to derive from",
        "0204000000, nothing to derive from",
        "0000000002, nothing to derive from",
        "010006040200" + "00" + "01001e1c1a18161412100e0c0a0806040200" + "0000, a gap",
        "0c00000000, no origin of kind 12",
        "01ffff7f, over the limit of 8192",
        "01ffffff01, longer than three bytes",
        "01011000, does not exist",
        "010102ff, no rounding of kind 3",
        "010103007ff8000000000000, the weight NaN",
        "0100060402000000000000, bytes after the last"
    })
    void refusesWhatIsNoDefinition(String hex, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Transforms.defined("", HexFormat.of().parseHex(hex)))
                .withMessageContaining(message);
    }

    @Test
    void damageGivesAPlanOrARefusal() {
        byte[] whole = withOwnScaling().definition(List.of(4, 16));
        Random random = new Random(6);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] damaged = Arrays.copyOf(whole, whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                Transform transform = Transforms.defined("", damaged);
                transform
                        .sizes()
                        .forEach(size -> assertThat(transform.plan(size, 8).inverseScale(0, 0))
                                .isFinite()
                                .isPositive());
            } catch (IllegalArgumentException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1490);
    }

    private static Transform withOwnScaling() {
        Scaling scaling = new OwnScaling(Map.of(8, ScalingMethod.VII.after(8)), Map.of(8, Base.SDCT.graph()));
        return Transform.scaled("mine", Base.LODCT.graph(), List.of(scaling));
    }

    private static void assertSurvives(Transform transform) {
        Transform back = Transforms.defined("label", transform.definition(transform.sizes()));

        assertThat(back.sizes()).isEqualTo(transform.sizes());
        assertThat(back.isBuiltIn()).isFalse();
        for (int size : transform.sizes()) {
            assertThat(back.graph(size)).isEqualTo(transform.graph(size));
        }
    }
}
