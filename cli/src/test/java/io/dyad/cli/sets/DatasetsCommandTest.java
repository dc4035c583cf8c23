package io.dyad.cli.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dyad.cli.Run;
import io.dyad.datasets.sets.SetCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetsCommandTest {
    @BeforeAll
    static void requireTheBuildsOwnCache() {
        assumeTrue(SetCache.ofUser().offline(), "Maven sets DYAD_OFFLINE and DYAD_CACHE for these tests");
    }

    @Test
    void listShowsSetsLicencesAndCredits() {
        assertThat(Run.dyad("datasets", "list").succeeded().out()).containsPattern("kodak +24 .*not fetched");
        assertThat(Run.dyad("datasets", "list", "samples", "KODAK").succeeded().out())
                .contains("astronaut.png  NASA, public domain", "Licence: Eastman Kodak");
        assertThat(Run.dyad("datasets", "fetch", "kodac").failedWith(2)).contains("kodak");
    }

    @Test
    void verifyFindsDamageAndFetchRepairsIt() throws IOException {
        Path folder = Path.of(
                Run.dyad("datasets", "fetch", "sample-clip").succeeded().out().strip());
        Files.writeString(folder.resolve("city.y4m"), "damage");
        Run damaged = Run.dyad("datasets", "verify", "sample-clip");
        assertThat(damaged.failedWith(1)).contains("dyad datasets fetch sample-clip");
        assertThat(damaged.out()).contains("city.y4m: damaged");
        Run.dyad("datasets", "fetch", "sample-clip").succeeded();
        assertThat(Run.dyad("datasets", "verify", "sample-clip").succeeded().out())
                .contains("1 of 1 files intact");
    }

    @Test
    void offlineItSaysWhereToPutTheFiles(@TempDir Path empty) {
        assertThat(Run.dyad("datasets", "fetch", "kodak").failedWith(1))
                .contains(
                        "kodim01.png to kodim24.png",
                        SetCache.ofUser().root().resolve("kodak").toString());
        assertThat(Run.dyad("datasets", "fetch", "xiph-bus", "--from", empty).err())
                .contains("licence: ", "no such file");
    }
}
