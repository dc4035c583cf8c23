package io.dyad.transforms.kernel;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Generates one direction of a plan on first use, and knows when its vector code has become worth running. */
final class CodeCache {
    /**
     * The JIT spends about a second on a vector kernel, which runs far slower than the scalar one until then. A job
     * that has come this far is likely to earn that back; a single photograph never would.
     */
    static final long SAMPLES_BEFORE_WARM_UP = 1L << 26;

    private final BlockPlan plan;
    private final Direction direction;
    private final AtomicLong samplesDone = new AtomicLong();
    private @Nullable Passes scalar;
    private @Nullable Passes vector;
    private volatile boolean vectorIsWarm;

    CodeCache(BlockPlan plan, Direction direction) {
        this.plan = plan;
        this.direction = direction;
    }

    synchronized Passes scalar() {
        if (scalar == null) {
            scalar = new Passes(plan, direction, 1);
        }
        return scalar;
    }

    synchronized Passes vector() {
        if (vector == null) {
            vector = new Passes(plan, direction, VectorUnit.lanes());
        }
        return vector;
    }

    /** Counts the work that a kernel has done since it last asked, and returns the code to go on with. */
    Passes fastest(long samples) {
        if (vectorIsWarm) {
            return vector();
        }
        long before = samplesDone.getAndAdd(samples);
        if (before < SAMPLES_BEFORE_WARM_UP && before + samples >= SAMPLES_BEFORE_WARM_UP) {
            WarmUp.inBackground(this, plan.size());
        }
        return scalar();
    }

    void promote() {
        vectorIsWarm = true;
    }
}
