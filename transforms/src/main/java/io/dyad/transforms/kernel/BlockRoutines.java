package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.kernel.Routine.Buffer;
import io.dyad.transforms.kernel.Routine.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out the two passes of one direction. Each works down the columns of its input, so that a vector's lanes are
 * neighbours in memory. The first leaves its result transposed at the start of the scratch array, where the second
 * reads it.
 *
 * <p>Vectors are transposed without shuffles, which JDK 17 checks anew on every use. Row i of a square is rotated by i
 * lanes, which puts each column on a diagonal. Blends collect every diagonal in one vector, and a second rotation
 * straightens it. To rotate a vector, it is stored twice in a row and loaded from in between.
 *
 * <p>Vectors go between shorts and ints in a routine of their own, through a staging area. JDK 17 fails to compile
 * that conversion now and then when it is part of a large method.
 */
final class BlockRoutines {
    private final BlockPlan plan;
    private final boolean forward;
    private final int size;
    private final int lanes;
    private final int copies;
    private final Place samples = new Place(Buffer.SAMPLES, 0, 1, 1);
    private final Place coefficients;
    private final Place staging;
    private final Place untransposed;

    BlockRoutines(BlockPlan plan, Direction direction, int lanes) {
        this.plan = plan;
        this.forward = direction == Direction.FORWARD;
        this.size = plan.size();
        this.lanes = lanes;
        copies = lanes == 1 ? 1 : 2;
        coefficients = new Place(Buffer.COEFFICIENTS, 0, 1, size);
        int middleLength = size * middleStride();
        staging = lanes == 1 ? samples : new Place(Buffer.SCRATCH, middleLength, 0, lanes);
        untransposed = new Place(Buffer.SCRATCH, middleLength + size * lanes, 0, copies * lanes);
    }

    /** Returns how much of the scratch array each line of the first pass fills. */
    int middleStride() {
        return copies * size;
    }

    int scratchLength() {
        return untransposed.row(size).index();
    }

    List<Routine> firstPass() {
        Routine transform = new Routine();
        FlowGraph graph = forward ? plan.forwardColumns() : plan.inverseRows();
        int[] middle = transform.apply(graph, transform.load(forward ? staging : coefficients, size));
        if (lanes == 1) {
            transform.store(new Place(Buffer.SCRATCH, 0, size, 1), middle);
            return List.of(transform);
        }
        storeTwice(transform, untransposed, middle);
        List<Routine> routines = new ArrayList<>(forward ? List.of(copy(samples, staging)) : List.of());
        routines.add(transform);
        for (int top = 0; top < size; top += lanes) {
            routines.add(transposeSquare(top));
        }
        return routines;
    }

    List<Routine> secondPass() {
        Routine transform = new Routine();
        Place top = new Place(Buffer.SCRATCH, 0, copies, middleStride());
        int[] middle = new int[size];
        for (int row = 0; row < size; row++) {
            middle[row] = transform.load(top.row(row).plus(row % lanes));
        }
        FlowGraph graph = forward ? plan.forwardRows() : plan.inverseColumns();
        transform.store(forward ? coefficients : staging, transform.apply(graph, middle));
        return forward || lanes == 1 ? List.of(transform) : List.of(transform, copy(staging, samples));
    }

    /** Leaves row j rotated by j lanes, which the second pass undoes as it loads. */
    private Routine transposeSquare(int top) {
        Routine routine = new Routine();
        int[] diagonals = new int[lanes];
        for (int row = 0; row < lanes; row++) {
            diagonals[(lanes - row) % lanes] =
                    routine.load(untransposed.row(top + row).plus(lanes - row));
        }
        for (int bit = 1; bit < lanes; bit *= 2) {
            int[] before = diagonals.clone();
            for (int j = 0; j < lanes; j++) {
                diagonals[j] = routine.blend(before[j], before[(j + lanes - bit) % lanes], bit);
            }
        }
        storeTwice(routine, new Place(Buffer.SCRATCH, copies * top, middleStride(), middleStride()), diagonals);
        return routine;
    }

    private void storeTwice(Routine routine, Place top, int[] vectors) {
        routine.store(top, vectors);
        routine.store(top.plus(lanes), vectors);
    }

    private Routine copy(Place from, Place to) {
        Routine routine = new Routine();
        routine.store(to, routine.load(from, size));
        return routine;
    }
}
