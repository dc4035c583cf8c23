package io.dyad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpGoesToStandardOutput() {
        assertThat(Run.dyad("--help").succeeded().out()).contains("Usage: dyad", "completion");
        assertThat(Run.dyad("completion", "-h").succeeded().out()).contains("Usage: dyad completion", "--debug");
    }

    @Test
    void versionTellsWhetherVectorsAreOn() {
        assertThat(Run.dyad("--version").succeeded().out()).contains("Vector API on");
    }

    @Test
    void aWrongCallIsOneLineWithAHint() {
        assertThat(Run.dyad().failedWith(2)).contains("give a command", "completion");
        assertThat(Run.dyad("completon").failedWith(2)).contains("did you mean 'completion'?");
        assertThat(Run.dyad("completion", "--debgu").failedWith(2)).contains("did you mean '--debug'?");
        assertThat(Run.dyad("completion", "@x").failedWith(2)).contains("'@x'", "dyad completion --help");
    }

    @Test
    void onlyDebugPrintsAStackTrace() {
        assertThat(Run.dyad("completion", "--debug", "extra").err()).contains("\tat io.dyad.cli.Main");
    }

    @Test
    void completionCoversTheOptions() {
        assertThat(Run.dyad("completion").succeeded().out()).contains("complete -F", "--debug");
    }
}
