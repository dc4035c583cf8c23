package io.dyad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./dyad} builds, tried in a small checkout whose Maven only counts its calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void makeCheckout() throws Exception {
        shell = new Shell(folder, folder.resolve("bin"));
        shell.run("""
                mkdir -p bin 'a checkout'/{scripts,cli/src/main,cli/src/release/bin}
                cp '%1$s/dyad' 'a checkout'
                cp '%1$s/scripts/tools.sh' 'a checkout/scripts'
                ln -s '../a checkout/dyad' bin/dyad
                cat >bin/mvn <<'END'
                #!/bin/sh
                echo built >>../builds; cat >/dev/null; sleep 0.2; mkdir -p cli/target; touch cli/target/dyad.jar
                test ! -e ../broken
                END
                printf '#!/bin/sh\\necho "ran $*"; cat' >'a checkout/cli/src/release/bin/dyad'
                chmod +x bin/mvn 'a checkout/dyad' 'a checkout/cli/src/release/bin/dyad'
                touch 'a checkout/cli/src/main/Old.java'
                """.formatted(Shell.REPOSITORY)).succeeded();
    }

    @Test
    void callsAtTheSameTimeShareOneBuildAndKeepTheirInput() throws Exception {
        Run run =
                shell.run("echo piped | dyad one & dyad two & wait; dyad three").succeeded();
        assertThat(run.out().lines()).containsExactlyInAnyOrder("ran one", "piped", "ran two", "ran three");
        assertThat(run.err()).isEqualTo("dyad: building\n");
    }

    @Test
    void aDeletedSourceIsAReasonToBuild() throws Exception {
        shell.run("dyad; touch -t 200001010000 'a checkout'/cli/{src/main{,/*},target/dyad.jar}; dyad")
                .succeeded();
        assertThat(folder.resolve("builds")).content().hasLineCount(1);
        shell.run("rm 'a checkout/cli/src/main/Old.java'; dyad").succeeded();
        assertThat(folder.resolve("builds")).content().hasLineCount(2);
    }

    @Test
    void whatAFailedBuildLeftIsNeverRun() throws Exception {
        Run failed = shell.run("touch broken; dyad || dyad");
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("the build failed", "build.log");
    }
}
