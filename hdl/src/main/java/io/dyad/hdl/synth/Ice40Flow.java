package io.dyad.hdl.synth;

import io.dyad.hdl.text.Template;
import java.util.Collection;
import java.util.Map;

/** The synthesis for iCE40 that timing and the board's project share. */
public final class Ice40Flow {
    /** The name of the Yosys script. */
    public static final String SCRIPT = "ice40.ys";

    private static final String CARRY_MAP = "ice40_carry.map";

    private Ice40Flow() {}

    /** Returns, by file name, a script that makes {@code top}.json from the sources, and what it needs. */
    public static Map<String, String> files(Collection<String> sources, String top) {
        return Map.of(
                SCRIPT,
                new Template(SCRIPT)
                        .with("sources", String.join(" ", sources))
                        .with("top", top)
                        .fill(),
                CARRY_MAP,
                new Template(CARRY_MAP).fill());
    }
}
