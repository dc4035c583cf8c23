package io.dyad.codec.entropy;

/** Adds up what symbols would cost with the contexts as they stand, and leaves the contexts alone. */
public final class BitCounter extends SymbolCoder {
    private static final int COARSENESS = 6;
    private static final float[] BITS_BY_SHARE = new float[(Contexts.TOTAL >> COARSENESS) + 1];

    static {
        for (int i = 0; i < BITS_BY_SHARE.length; i++) {
            BITS_BY_SHARE[i] = (float) (StrictMath.log(BITS_BY_SHARE.length / (i + 0.5)) / StrictMath.log(2));
        }
    }

    private final Contexts contexts;
    private float total;

    /** Prices symbols by contexts that an encoder keeps up to date. */
    public BitCounter(Contexts contexts) {
        this.contexts = contexts;
    }

    /** Returns the bits of one symbol, without adding them to the total. */
    public float price(int context, int value) {
        long bounds = contexts.bounds(context);
        return BITS_BY_SHARE[(Contexts.upper(bounds, value) - Contexts.lower(bounds, value)) >> COARSENESS];
    }

    /** Returns the bits counted since the last call. */
    public float take() {
        float taken = total;
        total = 0;
        return taken;
    }

    @Override
    public int symbol(int context, int value) {
        total += price(context, value);
        return value;
    }

    @Override
    public int bits(int count, int value) {
        total += count;
        return value & ((1 << count) - 1);
    }
}
