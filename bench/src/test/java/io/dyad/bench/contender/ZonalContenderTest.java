package io.dyad.bench.contender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dyad.bench.TestPictures;
import io.dyad.bench.contender.ZonalContender.Inverse;
import io.dyad.bench.metric.Quality;
import io.dyad.codec.BlockSize;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.transforms.Transforms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonalContenderTest {
    private static final PictureFormat BLOCK = new PictureFormat(16, 16, Layout.GREY, 8, false);
    private static final Picture SCENE = TestPictures.scene(70, 50, Layout.GREY, 0);

    @ParameterizedTest
    @CsvSource({"sdct, MATCHED", "abdct:VI, MATCHED", "dct, EXACT"})
    void allCoefficientsGiveThePictureBack(String transform, Inverse inverse) {
        assertThat(truncated(transform, inverse, SCENE, 256)).isEqualTo(SCENE);
    }

    @Test
    void oneCoefficientIsTheBlocksMean() {
        Picture ramp = TestPictures.paint(BLOCK, (plane, x, y) -> 2 * x + 4 * y);
        assertThat(truncated("rdct", Inverse.MATCHED, ramp, 1))
                .isEqualTo(TestPictures.paint(BLOCK, (plane, x, y) -> 45));
    }

    // The places of these frequencies in JPEG's zigzag.
    @ParameterizedTest
    @CsvSource({"1, 0, 2", "0, 1, 3", "0, 2, 4", "1, 1, 5", "2, 0, 6", "3, 0, 7"})
    void keepsCoefficientsInZigzagOrder(int u, int v, int place) {
        Picture wave =
                TestPictures.paint(BLOCK, (plane, x, y) -> (int) Math.round(128 + 100 * cosine(u, x) * cosine(v, y)));
        assertThat(psnr("dct", Inverse.MATCHED, wave, place)).isGreaterThan(50);
        assertThat(psnr("dct", Inverse.MATCHED, wave, place - 1)).isLessThan(20);
    }

    @Test
    void reorderedRowsCostNothingWithTheMatchedInverse() {
        assertThat(psnr("abdct:II", Inverse.MATCHED, SCENE, 36))
                .isCloseTo(psnr("abdct:JAM", Inverse.MATCHED, SCENE, 36), within(0.3));
    }

    @Test
    void theScalingNearestTheDctWinsWithTheExactInverse() {
        assertThat(psnr("abdct:VI", Inverse.EXACT, SCENE, 256))
                .isGreaterThan(psnr("abdct:JAM", Inverse.EXACT, SCENE, 256) + 1);
    }

    private static double cosine(int frequency, int position) {
        return Math.cos(Math.PI * frequency * (2 * position + 1) / 32);
    }

    private static double psnr(String transform, Inverse inverse, Picture picture, int kept) {
        return Quality.of(picture, truncated(transform, inverse, picture, kept)).psnrY();
    }

    private static Picture truncated(String transform, Inverse inverse, Picture picture, int kept) {
        return new ZonalContender(Transforms.named(transform), BlockSize.FIXED_16, inverse, List.of(kept))
                .truncated(picture, kept);
    }
}
