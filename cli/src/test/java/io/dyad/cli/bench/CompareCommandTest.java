package io.dyad.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsEachMetricOrWhyThereIsNone() throws IOException {
        Path a = GreyFiles.still(folder.resolve("a.pgm"), 32, 0);
        Path b = GreyFiles.still(folder.resolve("b.pgm"), 32, 1);

        // An error of one level everywhere is 20·log10(255) dB.
        assertThat(Run.dyad("compare", a, b).succeeded().out())
                .contains("PSNR-Y    48.1308 dB", "MS-SSIM   none: MS-SSIM needs at least 161 pixels a side");
        assertThat(Run.dyad("compare", a, a, "--json").succeeded().out())
                .contains(
                        "\"psnr_y\": 100.0000,",
                        "\"psnr_yuv\"",
                        "\"psnr_rgb\"",
                        "\"ssim\": 1.000000,",
                        "\"ms_ssim\": null,");
    }

    @Test
    void aClipWithAnIdenticalFrameHasAFiniteScoreAndARate() throws IOException {
        Path a = GreyFiles.clip(folder.resolve("a.y4m"), 32, 0, 0);
        Path b = GreyFiles.clip(folder.resolve("b.y4m"), 32, 0, 1);

        assertThat(Files.size(b)).isEqualTo(2090);
        assertThat(Run.dyad("compare", a, b, "--json").succeeded().out())
                .contains("\"psnr_y\": 51.1411,", "\"frames\": 2,", "\"kbps\": 83.60,");
    }

    @Test
    void refusesFilesThatDoNotCorrespond() throws IOException {
        Path two = GreyFiles.clip(folder.resolve("two.y4m"), 32, 0, 0);
        Path three = GreyFiles.clip(folder.resolve("three.y4m"), 32, 0, 0, 0);
        Path small = GreyFiles.still(folder.resolve("small.pgm"), 16, 0);

        assertThat(Run.dyad("compare", three, two).failedWith(1)).contains("two.y4m: ends after 2 frames");
        assertThat(Run.dyad("compare", two, small).failedWith(1)).endsWith("the sizes differ: 32x32 and 16x16");
        assertThat(Run.dyad("compare", two, folder.resolve("absent.png")).failedWith(1))
                .contains("absent.png");
    }
}
