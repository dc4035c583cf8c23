package io.dyad.transforms.kernel;

/** The generated code of one direction of a plan, how far apart its first pass writes lines, and the scratch it needs. */
record Passes(Pass first, Pass second, int middleStride, int scratchLength) {
    static Passes compile(BlockPlan plan, Direction direction, int lanes) {
        BlockRoutines routines = new BlockRoutines(plan, direction, lanes);
        Dialect dialect = lanes == 1 ? new ScalarDialect() : new VectorDialect(lanes);
        PassCompiler first = new PassCompiler(routines.firstPass(), dialect, routines.scratchLength());
        PassCompiler second = new PassCompiler(routines.secondPass(), dialect, routines.scratchLength());
        return new Passes(
                first.load(),
                second.load(),
                routines.middleStride(),
                Math.max(first.scratchLength(), second.scratchLength()));
    }
}
