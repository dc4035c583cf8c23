package io.dyad.bench.results;

import io.dyad.bench.metric.Metric;
import java.io.Serializable;
import java.util.Map;

/**
 * One point of a curve.
 *
 * @param subject what was coded
 * @param setup how it was coded
 * @param level the value of the setup's knob
 * @param bytes the size of the file, or 0 if the setup has no rate
 * @param scores the metrics that the subject is large enough for
 * @param encodeSeconds the time to encode
 * @param decodeSeconds the time to decode
 */
public record Result(
        Subject subject,
        Setup setup,
        int level,
        long bytes,
        Map<Metric, Double> scores,
        double encodeSeconds,
        double decodeSeconds)
        implements Serializable {
    /** Copies the scores. */
    public Result {
        scores = Map.copyOf(scores);
    }

    /** Returns the bits for each pixel of each frame. */
    public double bitsPerPixel() {
        return subject.bitsPerPixel(bytes);
    }

    /** Returns the rate in the unit that suits the subject: kbit/s for a clip, else bits per pixel. */
    public double rate() {
        return subject.isClip() ? subject.kilobitsPerSecond(bytes) : bitsPerPixel();
    }

    /** Returns a metric's value, or NaN if there is none. */
    public double score(Metric metric) {
        return scores.getOrDefault(metric, Double.NaN);
    }

    /** Returns this result for the same content under another name or credit. */
    public Result of(Subject alias) {
        return new Result(alias, setup, level, bytes, scores, encodeSeconds, decodeSeconds);
    }
}
