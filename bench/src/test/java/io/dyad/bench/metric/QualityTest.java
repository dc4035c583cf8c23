package io.dyad.bench.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dyad.bench.TestPictures;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityTest {
    private static final double ONE_LEVEL_OFF = 20 * Math.log10(255);

    // From src/test/python/expected_metrics.py.
    @ParameterizedTest
    @CsvSource({
        "256, 192, 37.1829929, 36.8246195, 32.7133956, 0.9771526, 0.9920645",
        "161, 203, 37.1660098, 36.8128551, 32.7140226, 0.9719046, 0.9911960"
    })
    void agreesWithScikitImage(int width, int height, double y, double yuv, double rgb, double ssim, double msSsim) {
        PictureFormat format = new PictureFormat(width, height, Layout.RGB, 8, false);
        Picture original = TestPictures.paint(format, (p, x, row) -> (x * x / 97 + row * (p + 2) + x * row / 53) % 256);
        Picture damaged = TestPictures.paint(format, (p, x, row) -> {
            int sample = original.plane(p).get(x, row) / 8 * 8 + (x / 8 * 7 + row / 8 * 13 + p * 5) % 19 - 5;
            return Math.max(0, Math.min(255, sample));
        });

        Quality quality = Quality.of(original, damaged);

        assertThat(quality.psnrY()).isCloseTo(y, within(1e-6));
        assertThat(quality.psnrYuv()).isCloseTo(yuv, within(1e-5));
        assertThat(quality.psnrRgb()).isCloseTo(rgb, within(1e-6));
        assertThat(quality.ssim()).hasValueCloseTo(ssim, within(2e-7));
        assertThat(quality.msSsim()).hasValueCloseTo(msSsim, within(2e-7));
    }

    @ParameterizedTest
    @CsvSource({"10, false, false", "11, true, false", "160, true, false", "161, true, true"})
    void similarityIsAbsentWhereNoWindowFits(int side, boolean ssim, boolean msSsim) {
        Quality quality = Quality.of(flat(200, side, 8, 90), flat(200, side, 8, 91));
        assertThat(quality.ssim().isPresent()).isEqualTo(ssim);
        assertThat(quality.msSsim().isPresent()).isEqualTo(msSsim);
        assertThat(quality.psnrYuv()).isCloseTo(ONE_LEVEL_OFF, within(1e-9));
    }

    @Test
    void noiseAgainstItsNegativeIsDefined() {
        Random random = new Random(1);
        PictureFormat format = new PictureFormat(176, 176, Layout.GREY, 8, false);
        Picture noise = TestPictures.paint(format, (p, x, y) -> random.nextInt(256));
        Quality quality = Quality.of(
                noise,
                TestPictures.paint(format, (p, x, y) -> 255 - noise.plane(0).get(x, y)));
        assertThat(quality.ssim().orElseThrow()).isBetween(-1.0, -0.9);
        assertThat(quality.msSsim()).hasValue(0);
    }

    @Test
    void identicalPicturesScoreFinitely() {
        Picture picture = TestPictures.scene(170, 170, Layout.RGB, 0);
        assertThat(Quality.of(picture, picture))
                .isEqualTo(new Quality(100, 100, 100, OptionalDouble.of(1), OptionalDouble.of(1)));
    }

    @Test
    void anIdenticalFrameHalvesTheErrorOfTwo() {
        Comparison clip = new Comparison();
        clip.add(flat(16, 16, 8, 90), flat(16, 16, 8, 90));
        clip.add(flat(16, 16, 8, 90), flat(16, 16, 8, 91));
        assertThat(clip.quality().psnrY()).isCloseTo(ONE_LEVEL_OFF + 10 * Math.log10(2), within(1e-9));
    }

    @Test
    void comparesTheOwnPlanesOfYCbCr() {
        PictureFormat format = new PictureFormat(5, 3, Layout.YCBCR_420, 10, false);
        int[] errors = {1, 10, 100};
        Quality quality = Quality.of(
                TestPictures.paint(format, (p, x, y) -> 500), TestPictures.paint(format, (p, x, y) -> 500 + errors[p]));
        assertThat(quality.psnrYuv()).isCloseTo(20 * Math.log10(1023) - (20 + 40) / 8.0, within(1e-9));
    }

    @Test
    void comparesAcrossDepthsAndLayouts() {
        Picture deepRgb = TestPictures.paint(new PictureFormat(16, 16, Layout.RGB, 16, true), (p, x, y) -> 201 * 257);
        assertThat(Quality.of(flat(16, 16, 8, 200), deepRgb).psnrRgb()).isCloseTo(ONE_LEVEL_OFF, within(1e-9));
        assertThat(Quality.of(flat(16, 16, 8, 200), flat(16, 16, 16, 200 * 257)).psnrY())
                .isEqualTo(100);
    }

    @Test
    void refusesDifferentSizes() {
        assertThatThrownBy(() -> Quality.of(flat(4, 3, 8, 0), flat(3, 4, 8, 0)))
                .hasMessage("the sizes differ: 4x3 and 3x4");
    }

    private static Picture flat(int width, int height, int depth, int level) {
        return TestPictures.paint(new PictureFormat(width, height, Layout.GREY, depth, false), (p, x, y) -> level);
    }
}
