package io.dyad.transforms.search;

/**
 * Replaces two lines a and b by {@code a + up * b} and {@code b + down * a}, with weights that are zero or a signed
 * power of two. That is a lifting step if one weight is zero, and otherwise a butterfly or a scaled rotation. The gate
 * with the opposite weights undoes it, up to the factor {@code 1 - up * down}.
 */
record Gate(double up, double down) {
    int additions() {
        return (up == 0 ? 0 : 1) + (down == 0 ? 0 : 1);
    }

    int shifts() {
        return additions() - (Math.abs(up) == 1 ? 1 : 0) - (Math.abs(down) == 1 ? 1 : 0);
    }

    /** Returns the odd part of the factor that undoing the gate leaves behind. */
    long oddGain() {
        long digits = (long) Math.scalb(1 - up * down, Integer.SIZE);
        return digits >> Long.numberOfTrailingZeros(digits);
    }
}
