package io.dyad.hdl.proof;

import static io.dyad.hdl.Designs.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.dyad.hdl.Designs;
import io.dyad.hdl.Fault;
import io.dyad.hdl.Tools;
import io.dyad.hdl.core.Core;
import io.dyad.hdl.core.CoreKind;
import io.dyad.hdl.tool.Tool;
import io.dyad.hdl.verify.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProofTest {
    @BeforeEach
    void needYosys() {
        Tools.need(Tool.YOSYS);
    }

    @Test
    void provesAllEightyOfThePapersDesigns() throws IOException {
        assertThat(Proof.of(Designs.paper())).hasSize(80).containsOnly(new Verdict(true, "all 2^128 inputs"));
    }

    @Test
    void provesOtherSizesInversesAndGraphsThatRound() throws IOException {
        List<Core> cores = Designs.vectors();
        List<Verdict> verdicts = Proof.of(cores);
        for (int i = 0; i < cores.size(); i++) {
            assertThat(verdicts.get(i).passed())
                    .as("%s: %s", cores.get(i).spec().command(), verdicts.get(i).detail())
                    .isTrue();
        }
    }

    static Stream<Arguments> faults() {
        Fault trojan = new Fault("one wrong input in 2^128", "y3 = ", "y3 = s_axis_tdata == 128'd12345 ? 13'd0 : ");
        return Stream.of(
                arguments("abdct", Fault.WRONG_SIGN, "is not the flow graph's"),
                arguments("abdct", Fault.WRONG_LANE, "is not the flow graph's"),
                arguments("abdct", Fault.SWAPPED_OUTPUTS, "lane 1 is not the flow graph's"),
                arguments("abdct", Fault.ZERO_EXTENSION, "not extended by its sign"),
                arguments("abdct", Fault.NARROW_REGISTER, "has 11 bits for values from -2048 to 2032"),
                arguments("abdct", Fault.SKIPPED_REGISTER, "different beats"),
                arguments("abdct", Fault.IGNORED_STALL, "$dff"),
                arguments(
                        "abdct",
                        new Fault("another enable", "if \\(advance\\) begin\n +s1", "if (rst) begin s1"),
                        "do not move"),
                arguments("abdct", trojan, "not linear"),
                arguments("dct:JAM", Fault.WRONG_ROUNDING, "is not the flow graph's"),
                arguments("dct:JAM", new Fault("a bias one short", "'d8192;", "'d8191;"), "is not the flow graph's"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refutesAPlantedFault(String transform, Fault fault, String reason) throws IOException {
        Core core = new Core(spec(transform, 16, CoreKind.FORWARD).withTop("core"));
        Verdict verdict = Proof.of(List.of(core), fault.plantedIn(core.sources(), "core.v"))
                .get(0);
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.detail()).contains(reason);
    }
}
