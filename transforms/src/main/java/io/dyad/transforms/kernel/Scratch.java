package io.dyad.transforms.kernel;

/** The working space of one thread's passes. */
final class Scratch {
    final int[] ints;
    final short[] shorts;

    Scratch(int intCount, int shortCount) {
        ints = new int[intCount];
        shorts = new short[shortCount];
    }
}
