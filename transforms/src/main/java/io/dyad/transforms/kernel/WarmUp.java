package io.dyad.transforms.kernel;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Exercises a vector kernel on an empty block until the JIT has made it faster than the scalar one. On a JVM where
 * that never happens, the scalar kernel simply stays in use.
 */
final class WarmUp implements Runnable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final int LINES_PER_BURST = 2048;

    /** One thread for all kernels, which ends as soon as it has nothing to do. */
    private static final Executor BACKGROUND =
            new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "dyad-kernel-warm-up");
                thread.setDaemon(true);
                return thread;
            });

    private final CodeCache cache;
    private final int size;

    private WarmUp(CodeCache cache, int size) {
        this.cache = cache;
        this.size = size;
    }

    static void inBackground(CodeCache cache, int size) {
        if (VectorUnit.lanes() > 1) {
            BACKGROUND.execute(new WarmUp(cache, size));
        }
    }

    @Override
    public void run() {
        long start = System.nanoTime();
        long scalarNanos = Long.MAX_VALUE;
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            scalarNanos = Math.min(scalarNanos, burst(cache.scalar()));
            long vectorNanos = burst(cache.vector());
            if (vectorNanos < scalarNanos) {
                cache.promote();
                return;
            }
            // Leaves the core to the compiler, which is what the kernel is waiting for.
            LockSupport.parkNanos(vectorNanos);
        }
    }

    private long burst(Passes passes) {
        short[] samples = new short[size * size];
        int[] coefficients = new int[size * size];
        Scratch scratch = passes.newScratch();
        long start = System.nanoTime();
        for (int lines = 0; lines < LINES_PER_BURST; lines += size) {
            passes.run(samples, 0, size, coefficients, 0, scratch, size);
        }
        return System.nanoTime() - start;
    }
}
