package io.dyad.bench.report;

import io.dyad.bench.chart.Point;
import io.dyad.bench.metric.Bjontegaard;
import io.dyad.bench.metric.Bjontegaard.Delta;
import io.dyad.bench.metric.Bjontegaard.RatePoint;
import io.dyad.bench.metric.Metric;
import io.dyad.bench.metric.Quality;
import io.dyad.bench.results.Result;
import io.dyad.bench.results.Setup;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One setup's results, averaged over images. */
final class Curve {
    /** The means at one level of the knob. */
    static final class Level {
        private final Mean rate = new Mean();
        private final Map<Metric, Mean> scores = new EnumMap<>(Metric.class);

        double rate() {
            return rate.value();
        }

        double score(Metric metric) {
            return scores.getOrDefault(metric, new Mean()).value();
        }
    }

    private final Setup setup;
    private final Set<Setup.Provenance> provenances = new LinkedHashSet<>();
    private final SortedMap<Integer, Level> levels = new TreeMap<>();
    private final Map<Metric, Gap> rateGaps = new EnumMap<>(Metric.class);
    private final Gap qualityGap = new Gap();
    private final Gap jpegGap = new Gap();
    private long pixels;
    private double encodeSeconds;

    Curve(Setup setup) {
        this.setup = setup;
    }

    /** Adds results to the curves that have their labels, making those that are new. */
    static void addAll(Map<String, Curve> curves, List<Result> results) {
        results.forEach(result -> curves.computeIfAbsent(result.setup().label(), label -> new Curve(result.setup()))
                .add(result));
    }

    /** Returns the curves of one image. */
    static List<Curve> of(List<Result> results) {
        Map<String, Curve> curves = new LinkedHashMap<>();
        addAll(curves, results);
        return List.copyOf(curves.values());
    }

    private void add(Result result) {
        provenances.add(result.setup().provenance());
        Level level = levels.computeIfAbsent(result.level(), unused -> new Level());
        level.rate.add(setup.hasRate() ? result.rate() : result.level());
        result.scores()
                .forEach((metric, score) -> level.scores
                        .computeIfAbsent(metric, unused -> new Mean())
                        .add(score));
        pixels += result.subject().pixels();
        encodeSeconds += result.encodeSeconds();
    }

    /** Compares one image's points with its anchor's, and with JPEG's if there are any. */
    void compare(List<Result> own, List<Result> anchor, List<Result> jpeg) {
        for (Metric metric : Metric.values()) {
            List<RatePoint> points = ratePoints(own, metric);
            Delta delta = Bjontegaard.rate(ratePoints(anchor, metric), points);
            if (anchor.isEmpty() || points.isEmpty()) {
                delta = Delta.absent(anchor.isEmpty() ? "the anchor was not measured" : metric.requirement());
            }
            rateGap(metric).add(delta);
        }
        List<RatePoint> points = ratePoints(own, Summary.MAIN_METRIC);
        qualityGap.add(Bjontegaard.quality(ratePoints(anchor, Summary.MAIN_METRIC), points));
        if (!jpeg.isEmpty()) {
            jpegGap.add(Bjontegaard.rate(ratePoints(jpeg, Summary.MAIN_METRIC), points));
        }
    }

    private static List<RatePoint> ratePoints(List<Result> results, Metric metric) {
        return results.stream()
                .filter(result -> result.scores().containsKey(metric))
                .map(result -> new RatePoint((double) result.bytes(), metric.inDecibels(result.score(metric))))
                .toList();
    }

    Setup setup() {
        return setup;
    }

    /** Returns what made the points: one thing, unless runs were merged. */
    Set<Setup.Provenance> provenances() {
        return provenances;
    }

    SortedMap<Integer, Level> levels() {
        return levels;
    }

    int middleLevel() {
        return new ArrayList<>(levels.keySet()).get(levels.size() / 2);
    }

    /** Returns the fewest images that any point is a mean of. */
    int images() {
        return levels.values().stream()
                .mapToInt(level -> level.rate.count())
                .min()
                .orElse(0);
    }

    /** Returns quality against rate, or against coefficients kept, without lossless points. */
    List<Point> points(Metric metric) {
        return levels.values().stream()
                .filter(level -> level.score(Metric.PSNR_RGB) < Quality.MAX_PSNR)
                .map(level -> new Point(level.rate(), level.score(metric)))
                .toList();
    }

    Gap rateGap(Metric metric) {
        return rateGaps.computeIfAbsent(metric, unused -> new Gap());
    }

    /** Returns the BD-rate by the main metric. */
    Mean cost() {
        return rateGap(Summary.MAIN_METRIC).mean();
    }

    Gap qualityGap() {
        return qualityGap;
    }

    Gap jpegGap() {
        return jpegGap;
    }

    double megapixelsPerSecond() {
        return pixels / encodeSeconds / 1e6;
    }
}
