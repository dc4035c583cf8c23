package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.kernel.Routine.Buffer;
import io.dyad.transforms.kernel.Routine.Place;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The generated passes of one plan at one vector width, each direction compiled on first use.
 *
 * <p>Every pass works down the columns of its input, so that a vector's lanes are neighbours in memory. The first
 * writes its result transposed to the start of the scratch array, where the second reads it.
 */
final class KernelCode {
    /** The two passes of a direction, and the scratch space that they need. */
    record Passes(Pass first, Pass second, int scratchLength) {}

    private final BlockPlan plan;
    private final int size;
    private final Dialect dialect;
    private @Nullable Passes forward;
    private @Nullable Passes inverse;

    KernelCode(BlockPlan plan, int lanes) {
        this.plan = plan;
        this.size = plan.size();
        this.dialect = lanes == 1 ? new ScalarDialect() : new VectorDialect(lanes);
    }

    synchronized Passes forward() {
        if (forward == null) {
            forward = compile(Buffer.SAMPLES, plan.forwardColumns(), plan.forwardRows(), Buffer.COEFFICIENTS);
        }
        return forward;
    }

    synchronized Passes inverse() {
        if (inverse == null) {
            inverse = compile(Buffer.COEFFICIENTS, plan.inverseRows(), plan.inverseColumns(), Buffer.SAMPLES);
        }
        return inverse;
    }

    private Passes compile(Buffer source, FlowGraph firstGraph, FlowGraph secondGraph, Buffer target) {
        Routine first = new Routine();
        int[] middle = first.apply(firstGraph, first.load(new Place(source, 0, 1), rowStep(source), size));
        int lanes = dialect.lanes();
        for (int start = 0; start < size; start += lanes) {
            int[] tile = first.transpose(Arrays.copyOfRange(middle, start, start + lanes));
            first.store(new Place(Buffer.SCRATCH, start, size), size, tile);
        }

        Routine second = new Routine();
        int[] result = second.apply(secondGraph, second.load(new Place(Buffer.SCRATCH, 0, 1), size, size));
        second.store(new Place(target, 0, 1), rowStep(target), result);

        PassCompiler firstCompiler = new PassCompiler(first, dialect, size * size);
        PassCompiler secondCompiler = new PassCompiler(second, dialect, size * size);
        int scratchLength = Math.max(firstCompiler.scratchLength(), secondCompiler.scratchLength());
        return new Passes(firstCompiler.compile(), secondCompiler.compile(), scratchLength);
    }

    private int rowStep(Buffer buffer) {
        return buffer == Buffer.SAMPLES ? 1 : size;
    }
}
