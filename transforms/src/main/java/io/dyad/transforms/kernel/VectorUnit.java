package io.dyad.transforms.kernel;

import java.util.Optional;

/** Finds out whether the Vector API can be used. Only generated code links against it, so no build needs it. */
final class VectorUnit {
    static final String MODULE = "jdk.incubator.vector";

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
        Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
        if (module.isEmpty()) {
            return 1;
        }
        VectorUnit.class.getModule().addReads(module.get());
        try {
            Object species = Class.forName(MODULE + ".IntVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            int lanes = (int)
                    Class.forName(MODULE + ".VectorSpecies").getMethod("length").invoke(species);
            return lanes < FEWEST_LANES ? 1 : Math.min(MOST_LANES, Integer.highestOneBit(lanes));
        } catch (ReflectiveOperationException e) {
            // An incubating API may change; the scalar kernels give the same results.
            return 1;
        }
    }
}
