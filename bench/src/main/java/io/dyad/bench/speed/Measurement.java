package io.dyad.bench.speed;

import org.openjdk.jmh.util.Statistics;

/**
 * How fast one case ran.
 *
 * @param what the case
 * @param rate samples a second for a kernel, pixels a second for a codec
 * @param error half the width of the rate's 99.9% confidence interval
 * @param allocation bytes allocated on the Java heap for each sample or pixel; NaN if it was not measured
 */
record Measurement(Case what, double rate, double error, double allocation) {
    private static final double CONFIDENCE = 0.999;

    static Measurement of(Case what, Statistics runsPerSecond, double samplesPerRun, double bytesPerRun) {
        return new Measurement(
                what,
                runsPerSecond.getMean() * samplesPerRun,
                runsPerSecond.getMeanErrorAt(CONFIDENCE) * samplesPerRun,
                bytesPerRun / samplesPerRun);
    }
}
