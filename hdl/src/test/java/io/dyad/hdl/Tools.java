package io.dyad.hdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dyad.hdl.tool.Tool;

public final class Tools {
    private Tools() {}

    /** Skips the test if a tool is missing, except in CI, where that is a failure. */
    public static void need(Tool... tools) {
        for (Tool tool : tools) {
            assumeTrue(tool.isInstalled() || System.getenv("CI") != null, tool.advice());
            assertThat(tool.isInstalled()).as(tool.advice()).isTrue();
        }
    }
}
