package io.dyad.transforms.kernel;

/** Finds out whether the Vector API can be used. Only generated code links against it, so no build needs it. */
final class VectorUnit {
    private static final String MODULE = "jdk.incubator.vector";

    /** A vector of shorts has half as many bits as one of ints, and the smallest shape has 64. */
    private static final int FEWEST_LANES = 4;

    private static final int MOST_LANES = 16;
    private static final int LANES = detect();

    private VectorUnit() {}

    /** Returns how many ints a vector holds, or 1 if there are no usable vectors. */
    static int lanes() {
        return LANES;
    }

    private static int detect() {
        try {
            Class<?> intVector = Class.forName(MODULE + ".IntVector");
            VectorUnit.class.getModule().addReads(intVector.getModule());
            Object species = intVector.getField("SPECIES_PREFERRED").get(null);
            int lanes = (int)
                    Class.forName(MODULE + ".VectorSpecies").getMethod("length").invoke(species);
            return lanes < FEWEST_LANES ? 1 : Math.min(MOST_LANES, Integer.highestOneBit(lanes));
        } catch (ReflectiveOperationException e) {
            // The module is absent, or its incubating API has changed. The scalar kernels give the same results.
            return 1;
        }
    }
}
