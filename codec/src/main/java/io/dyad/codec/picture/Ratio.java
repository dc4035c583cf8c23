package io.dyad.codec.picture;

/**
 * A positive fraction, kept as it was given: 50:2 does not become 25:1.
 *
 * @param numerator at least 1
 * @param denominator at least 1
 */
public record Ratio(int numerator, int denominator) {
    /** Checks that both terms are positive. */
    public Ratio {
        if (numerator < 1 || denominator < 1) {
            throw new IllegalArgumentException("both terms of " + numerator + ":" + denominator + " must be positive");
        }
    }

    /** Returns the quotient. */
    public double value() {
        return (double) numerator / denominator;
    }

    @Override
    public String toString() {
        return numerator + ":" + denominator;
    }
}
