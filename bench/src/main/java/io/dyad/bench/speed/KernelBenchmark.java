package io.dyad.bench.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Transforms a raster that stays in the first-level cache, one block at a time, as the codec does. */
@State(Scope.Thread)
public class KernelBenchmark {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 64;
    static final int SAMPLES = WIDTH * HEIGHT;

    private static final int PEAK = 255;
    private static final int RASTERS_PER_BURST = 8;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    @Param("SCALAR")
    String kind = "";

    @Param("abdct")
    String transform = "";

    @Param("16")
    int size;

    @Param(Case.FORWARD)
    String direction = "";

    private KernelKind.BlockWork work = offset -> {};

    /** Makes the kernel. */
    @Setup
    public void prepare() {
        short[] raster = new short[SAMPLES];
        Random random = new Random(1);
        for (int i = 0; i < raster.length; i++) {
            raster[i] = (short) (random.nextInt(2 * PEAK + 1) - PEAK);
        }
        work = KernelKind.valueOf(kind).prepare(transform, size, direction.equals(Case.FORWARD), raster, WIDTH);
        if (KernelKind.valueOf(kind) == KernelKind.VECTOR) {
            awaitCompilation();
        }
    }

    /** Transforms every block once. */
    @Benchmark
    public void run() {
        for (int y = 0; y < HEIGHT; y += size) {
            for (int x = 0; x < WIDTH; x += size) {
                work.run(y * WIDTH + x);
            }
        }
    }

    /** Vector code allocates until all of it is compiled, which takes far longer for some kernels than for others. */
    private void awaitCompilation() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long allocated = -1;
        while (allocated != threads.getCurrentThreadAllocatedBytes() && System.nanoTime() - start < PATIENCE_NANOS) {
            allocated = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < RASTERS_PER_BURST; i++) {
                run();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }
}
