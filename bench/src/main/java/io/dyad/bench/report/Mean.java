package io.dyad.bench.report;

/** A running mean with its confidence interval, by Welford's method. */
final class Mean {
    // The 97.5th percentile of Student's t, from one degree of freedom.
    private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262};
    private static final double NORMAL = 1.959964;

    private int count;
    private double mean;
    private double squares;

    /** Adds a value, unless it is NaN. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            double step = value - mean;
            count++;
            mean += step / count;
            squares += step * (value - mean);
        }
    }

    int count() {
        return count;
    }

    /** Returns the mean, or NaN if there are no values. */
    double value() {
        return count == 0 ? Double.NaN : mean;
    }

    /** Returns half the width of the 95% interval, or NaN if there are fewer than two values. */
    double margin() {
        return count < 2 ? Double.NaN : student(count - 1) * Math.sqrt(squares / (count - 1) / count);
    }

    private static double student(int freedom) {
        if (freedom <= STUDENT.length) {
            return STUDENT[freedom - 1];
        }
        // Fisher's expansion, good to three decimals from here on.
        return NORMAL + (2.372272 + (2.822499 + 2.555849 / freedom) / freedom) / freedom;
    }
}
