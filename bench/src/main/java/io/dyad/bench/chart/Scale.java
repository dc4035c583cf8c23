package io.dyad.bench.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Maps an axis's values to pixels, and chooses round values to mark. */
final class Scale {
    private static final double MARGIN = 0.05;
    private static final int MOST_TICKS = 8;
    private static final int[] ROUND_DIGITS = {1, 2, 5};

    private final boolean logarithmic;
    private final double low;
    private final double high;
    private final double firstPixel;
    private final double lastPixel;

    Scale(Axis axis, DoubleStream values, double firstPixel, double lastPixel) {
        this.logarithmic = axis.logarithmic();
        this.firstPixel = firstPixel;
        this.lastPixel = lastPixel;
        DoubleSummaryStatistics range =
                values.filter(axis::shows).map(this::warp).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        boolean flat = max - min <= 1e-9 * Math.max(1, Math.abs(max));
        double margin = MARGIN * (flat ? Math.max(1, Math.abs(max)) : max - min);
        low = min - margin;
        high = max + margin;
    }

    double pixel(double value) {
        return firstPixel + (lastPixel - firstPixel) * (warp(value) - low) / (high - low);
    }

    private double warp(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    List<BigDecimal> ticks() {
        if (!logarithmic) {
            return evenTicks(low, high);
        }
        return high - low < 1 ? evenTicks(Math.pow(10, low), Math.pow(10, high)) : decadeTicks();
    }

    private List<BigDecimal> decadeTicks() {
        int[] digits = (high - low) * ROUND_DIGITS.length > MOST_TICKS + 2 ? new int[] {1} : ROUND_DIGITS;
        List<BigDecimal> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
            for (int digit : digits) {
                double position = exponent + Math.log10(digit);
                if (position >= low && position <= high) {
                    ticks.add(BigDecimal.valueOf(digit, -exponent));
                }
            }
        }
        return ticks;
    }

    private static List<BigDecimal> evenTicks(double from, double to) {
        BigDecimal step = roundStep((to - from) / MOST_TICKS);
        List<BigDecimal> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() <= to; i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)));
        }
        return ticks;
    }

    private static BigDecimal roundStep(double atLeast) {
        int exponent = (int) Math.floor(Math.log10(atLeast));
        for (int digit : ROUND_DIGITS) {
            BigDecimal step = BigDecimal.valueOf(digit, -exponent);
            if (step.doubleValue() >= atLeast) {
                return step;
            }
        }
        return BigDecimal.valueOf(1, -exponent - 1);
    }
}
