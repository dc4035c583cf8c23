package io.dyad.hdl.synth;

import static io.dyad.hdl.Designs.spec;
import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.hdl.Tools;
import io.dyad.hdl.core.Core;
import io.dyad.hdl.core.CoreKind;
import io.dyad.hdl.tool.Tool;
import io.dyad.transforms.ScalingMethod;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SynthesisTest {
    /** Its products are of the form x + (x << k), on which nextpnr's router is known to loop. */
    private static final Core SMALL = new Core(spec("hevc", 4, CoreKind.FORWARD).withWidth(4));

    @Test
    void everyMethodOnAbdctIsSmallAndAThirdOfHevc() throws IOException {
        Tools.need(Tool.YOSYS);
        List<Core> cores = new ArrayList<>(List.of(new Core(spec("hevc", 16, CoreKind.FORWARD))));
        for (ScalingMethod method : ScalingMethod.values()) {
            cores.add(new Core(spec("abdct:" + method, 16, CoreKind.FORWARD)));
        }
        List<Area> areas = Area.of(cores);
        assertThat(areas.subList(1, areas.size())).hasSize(8).allSatisfy(area -> {
            // 64 adders of at least 8 bits cannot take less.
            assertThat(area.luts()).isBetween(64 * 8, Math.min(640, areas.get(0).luts() / 3));
            assertThat(area.flipFlops()).isBetween(64 * 9, 900);
        });
    }

    @Test
    void nextpnrGivesAClockRate() throws IOException {
        Tools.need(Tool.YOSYS, Tool.NEXTPNR);
        ClockRate rate = ClockRate.of(SMALL, 1, Duration.ofMinutes(3));
        assertThat(rate.obstacle()).isEmpty();
        assertThat(rate.megahertz().orElseThrow()).isBetween(50.0, 500.0);
    }

    @Test
    void nextpnrIsStoppedAtTheLimit() throws IOException {
        Tools.need(Tool.YOSYS, Tool.NEXTPNR);
        ClockRate rate = ClockRate.of(SMALL, 1, Duration.ZERO);
        assertThat(rate.megahertz()).isEmpty();
        assertThat(rate.obstacle()).contains("did not finish");
    }
}
