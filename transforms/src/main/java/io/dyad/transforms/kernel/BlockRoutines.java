package io.dyad.transforms.kernel;

import io.dyad.transforms.kernel.Routine.Buffer;
import io.dyad.transforms.kernel.Routine.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lays out the two passes of one direction. Each works down the columns of its input, so that a vector's lanes are
 * neighbours in memory. The first writes its result transposed to the start of the scratch array, where the second
 * reads it.
 *
 * <p>Vectors go between shorts and ints in a routine of their own, through a staging area. JDK 17 fails to compile
 * that conversion now and then when it is part of a large method.
 */
final class BlockRoutines {
    private final BlockPlan plan;
    private final boolean forward;
    private final int size;
    private final int lanes;
    private final Place samples;
    private final Place staging;
    private final Place coefficients;

    BlockRoutines(BlockPlan plan, Direction direction, int lanes) {
        this.plan = plan;
        this.forward = direction == Direction.FORWARD;
        this.size = plan.size();
        this.lanes = lanes;
        samples = new Place(Buffer.SAMPLES, 0, 1, 1);
        staging = lanes == 1 ? samples : new Place(Buffer.SCRATCH, size * size, 0, lanes);
        coefficients = new Place(Buffer.COEFFICIENTS, 0, 1, size);
    }

    int scratchLength() {
        return size * (size + lanes);
    }

    List<Routine> firstPass() {
        List<Routine> routines = new ArrayList<>();
        if (forward && lanes > 1) {
            routines.add(copy(samples, staging));
        }
        Routine routine = new Routine();
        int[] middle = forward
                ? routine.apply(plan.forwardColumns(), routine.load(staging, size))
                : routine.apply(plan.inverseRows(), routine.load(coefficients, size));
        for (int start = 0; start < size; start += lanes) {
            int[] tile = routine.transpose(Arrays.copyOfRange(middle, start, start + lanes));
            routine.store(new Place(Buffer.SCRATCH, start, size, size), tile);
        }
        routines.add(routine);
        return routines;
    }

    List<Routine> secondPass() {
        Routine routine = new Routine();
        int[] middle = routine.load(new Place(Buffer.SCRATCH, 0, 1, size), size);
        if (forward) {
            routine.store(coefficients, routine.apply(plan.forwardRows(), middle));
        } else {
            routine.store(staging, routine.apply(plan.inverseColumns(), middle));
        }
        return forward || lanes == 1 ? List.of(routine) : List.of(routine, copy(staging, samples));
    }

    private Routine copy(Place from, Place to) {
        Routine routine = new Routine();
        routine.store(to, routine.load(from, size));
        return routine;
    }
}
