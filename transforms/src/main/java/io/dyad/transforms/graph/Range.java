package io.dyad.transforms.graph;

/**
 * The integers that a wire can carry.
 *
 * @param min the least of them
 * @param max the greatest of them
 */
public record Range(long min, long max) {
    /** Returns the range of a two's complement number of the given width. */
    public static Range ofBits(int bits) {
        return new Range(-(1L << (bits - 1)), (1L << (bits - 1)) - 1);
    }

    /** Returns the range from {@code -magnitude} to {@code magnitude}. */
    public static Range within(long magnitude) {
        return new Range(-magnitude, magnitude);
    }

    /** Returns the width of the narrowest two's complement number that holds this range. */
    public int bits() {
        return Long.SIZE + 1 - Long.numberOfLeadingZeros(Math.max(max, ~min));
    }

    /** Returns the greatest absolute value. */
    public long magnitude() {
        return Math.max(max, min == Long.MIN_VALUE ? Long.MAX_VALUE : -min);
    }
}
