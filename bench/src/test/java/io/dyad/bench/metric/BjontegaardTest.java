package io.dyad.bench.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dyad.bench.metric.Bjontegaard.Delta;
import io.dyad.bench.metric.Bjontegaard.RatePoint;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BjontegaardTest {
    private static final List<RatePoint> ANCHOR = curve(100, 30, 200, 33, 400, 36, 800, 39);

    // The values in these two tests are from src/test/python/expected_metrics.py.
    @Test
    void agreesWithSciPy() {
        List<RatePoint> anchor = curve(29419.76, 40.19, 8876.16, 39.44, 4564.60, 38.42, 2551.37, 36.90);
        List<RatePoint> test = curve(28020.45, 40.38, 7622.83, 39.70, 3661.62, 38.86, 1979.02, 37.54);
        assertThat(Bjontegaard.rate(anchor, test).value()).hasValueCloseTo(-37.471484, within(1e-6));
        assertThat(Bjontegaard.quality(anchor, test).value()).hasValueCloseTo(0.519142, within(1e-6));
        assertThat(Bjontegaard.rate(anchor, test).remark()).isEmpty();
    }

    @Test
    void agreesWithSciPyOnUnevenCurves() {
        List<RatePoint> anchor = curve(100, 30, 110, 33, 400, 34, 900, 39, 950, 42);
        List<RatePoint> test = curve(120, 31, 500, 36, 1200, 41);
        assertThat(Bjontegaard.rate(anchor, test).value()).hasValueCloseTo(3.089123, within(1e-6));
        assertThat(Bjontegaard.quality(anchor, test).value()).hasValueCloseTo(0.032599, within(1e-6));
        assertThat(Bjontegaard.rate(anchor, test).remark()).isEqualTo("a curve has fewer than four points");
    }

    @Test
    void twoPointsMakeALineAndALosslessOneIsIgnored() {
        assertThat(Bjontegaard.rate(ANCHOR, curve(110, 30, 880, 39, 5000, 100)).value())
                .hasValueCloseTo(10.0, within(1e-9));
    }

    @Test
    void warnsOfASmallOverlap() {
        Delta delta = Bjontegaard.rate(ANCHOR, curve(100, 36, 200, 39, 400, 42, 800, 45));
        assertThat(delta.value()).hasValueCloseTo(-75.0, within(1e-9));
        assertThat(delta.remark()).isEqualTo("the curves overlap by less than half");
    }

    @Test
    void givesAReasonInPlaceOfAWildValue() {
        assertThat(Bjontegaard.rate(ANCHOR, curve(100, 38.9, 800, 48)))
                .isEqualTo(Delta.absent("the curves barely overlap"));
        assertThat(Bjontegaard.rate(ANCHOR, curve(100, 40, 800, 48)))
                .isEqualTo(Delta.absent("the curves do not overlap"));
        assertThat(Bjontegaard.rate(ANCHOR, curve(100, 31, 200, 35, 400, 34, 800, 38)))
                .isEqualTo(Delta.absent("quality does not rise with rate"));
        assertThat(Bjontegaard.rate(ANCHOR, curve(100, 31, 100, 31)))
                .isEqualTo(Delta.absent("a curve has fewer than two points"));
    }

    private static List<RatePoint> curve(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new RatePoint(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
