package io.dyad.transforms.kernel;

import java.util.Arrays;

/** The generated code of one direction of a plan. */
final class Passes {
    private final int size;
    private final int middleStride;
    private final int scratchLength;
    private final boolean usesShorts;
    private final Pass first;
    private final Pass second;

    /** Generates code for vectors of that many ints, or scalar code for 1. */
    Passes(BlockPlan plan, Direction direction, int vectorInts) {
        size = plan.size();
        usesShorts = vectorInts > 1 && direction == Direction.FORWARD && plan.forwardColumnsFitShorts();
        Dialect wide = vectorInts == 1 ? new ScalarDialect() : new VectorDialect(Word.INT, Math.min(size, vectorInts));
        Dialect leading = usesShorts ? new VectorDialect(Word.SHORT, Math.min(size, 2 * vectorInts)) : wide;
        BlockRoutines routines = new BlockRoutines(plan, direction, leading, wide);
        PassCompiler firstCompiler = new PassCompiler(routines.firstPass(), leading, routines.scratchLength());
        PassCompiler secondCompiler = new PassCompiler(routines.secondPass(), wide, routines.scratchLength());
        middleStride = routines.middleStride();
        scratchLength = Math.max(firstCompiler.scratchLength(), secondCompiler.scratchLength());
        first = firstCompiler.load();
        second = secondCompiler.load();
    }

    Scratch newScratch() {
        return new Scratch(scratchLength, usesShorts ? scratchLength : 0);
    }

    /** Transforms a block. Its input lines from {@code lines} on are zero, so the first pass skips them. */
    void run(short[] samples, int offset, int stride, int[] coefficients, int base, Scratch scratch, int lines) {
        if (lines < size) {
            Arrays.fill(scratch.ints, lines * middleStride, size * middleStride, 0);
        }
        first.run(samples, offset, stride, coefficients, base, scratch, lines);
        second.run(samples, offset, stride, coefficients, base, scratch, size);
    }
}
