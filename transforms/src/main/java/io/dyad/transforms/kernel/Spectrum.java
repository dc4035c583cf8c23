package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.Inverse;

/**
 * Orders a transform's rows by the variance that they have on a first-order Markov signal. This one rule gives every
 * transform its frequencies, so that none is charged for the order in which its authors wrote the rows down.
 */
final class Spectrum {
    private static final double CORRELATION = 0.95;

    private final int[] rows;
    private final double[] variances;
    private final double[] synthesisLengths;
    private final double[] units;

    Spectrum(double[][] analysis, Inverse inverse) {
        int size = analysis.length;
        double[][] synthesis = inverse.graph().matrix();
        rows = new int[size];
        variances = new double[size];
        synthesisLengths = new double[size];
        units = new double[size];
        for (int row = 0; row < size; row++) {
            double energy = 0;
            for (double[] sample : synthesis) {
                energy += sample[row] * sample[row];
            }
            synthesisLengths[row] = Math.sqrt(energy);
            units[row] = inverse.gain(row) / synthesisLengths[row];
            variances[row] = markovVariance(analysis[row]) / (units[row] * units[row]);
            insert(row);
        }
    }

    /** Keeps the earlier of two equal rows first. */
    private void insert(int row) {
        int frequency = row;
        for (; frequency > 0 && variances[rows[frequency - 1]] < variances[row]; frequency--) {
            rows[frequency] = rows[frequency - 1];
        }
        rows[frequency] = row;
    }

    private static double markovVariance(double[] weights) {
        double variance = 0;
        double past = 0;
        for (double weight : weights) {
            variance += weight * (weight + 2 * past);
            past = CORRELATION * (past + weight);
        }
        return variance;
    }

    int row(int frequency) {
        return rows[frequency];
    }

    double variance(int frequency) {
        return variances[rows[frequency]];
    }

    /** Returns the forward graph's output for a normalised coefficient of 1. */
    double unit(int frequency) {
        return units[rows[frequency]];
    }

    /** Returns the length of the inverse graph's response to an input of 1. */
    double synthesisLength(int frequency) {
        return synthesisLengths[rows[frequency]];
    }
}
