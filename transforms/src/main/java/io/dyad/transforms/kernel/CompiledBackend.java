package io.dyad.transforms.kernel;

import java.util.Locale;

/** The ways to choose among generated code. */
enum CompiledBackend implements Backend {
    SCALAR,
    VECTOR,
    ADAPTIVE;

    @Override
    public BlockKernel kernel(BlockPlan plan) {
        return new CompiledKernel(plan.size(), (direction, samplesDone) -> switch (this) {
            case SCALAR -> plan.code(direction).scalar();
            case VECTOR -> plan.code(direction).vector();
            case ADAPTIVE -> plan.code(direction).fastest(samplesDone);
        });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
