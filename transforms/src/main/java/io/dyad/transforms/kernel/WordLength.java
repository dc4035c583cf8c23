package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.Range;
import java.util.List;

/** What fits into the 32-bit lanes of a kernel. */
final class WordLength {
    /** The largest magnitude on any wire; the rest of the word is room for a rounding bias. */
    static final double LIMIT = 0x1p31 - 0x1p24;

    /** Large enough that the roundings hardly show in the ranges which it leads to. */
    static final Range PROBE = Range.within(1 << 20);

    /** The coarsest grid that a plan may use, in steps for each level of an 8-bit sample. */
    private static final double COARSEST_GRID = 2;

    private WordLength() {}

    /** Returns how much larger than the input any wire gets, given the ranges for {@link #PROBE}. */
    static double growth(List<Range> ranges) {
        return peak(ranges) / (double) PROBE.max();
    }

    static long peak(List<Range> ranges) {
        long peak = 0;
        for (Range range : ranges) {
            peak = Math.max(peak, range.magnitude());
        }
        return peak;
    }

    /** Returns by how many bits a magnitude can be shifted to the left within a limit; negative if it is over. */
    static int spareBits(double magnitude, double limit) {
        return Math.getExponent(limit / magnitude);
    }

    /** Refuses a plan that represents one unit of a normalised coefficient by too few integer steps. */
    static void requireFineGrid(double stepsPerUnit, int size, int bitDepth) {
        if (Math.scalb(stepsPerUnit, bitDepth - Byte.SIZE) < COARSEST_GRID) {
            throw tooWide(size, bitDepth);
        }
    }

    static IllegalArgumentException tooWide(int size, int bitDepth) {
        return new IllegalArgumentException("the " + size + "-point transform needs wires wider than 32 bits for "
                + bitDepth + "-bit samples; use smaller weights, or let its fractions round");
    }
}
