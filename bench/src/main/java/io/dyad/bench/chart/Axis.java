package io.dyad.bench.chart;

/**
 * An axis, whose range follows the data.
 *
 * @param label the quantity and its unit
 * @param logarithmic whether equal ratios take equal lengths
 */
public record Axis(String label, boolean logarithmic) {
    /** Returns a linear axis. */
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** Returns a logarithmic axis. */
    public static Axis log(String label) {
        return new Axis(label, true);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}
