package io.dyad.codec;

import io.dyad.codec.frame.Tile;
import io.dyad.codec.frame.TileGrid;
import io.dyad.codec.frame.TileRunner;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Computes tiles on several threads and hands them, in order, to the calling one. Few results wait at any time, and no
 * thread outlives a call, so a host application has no pool to shut down.
 */
final class TileScheduler {
    /** What a thread needs for its tile and for results that wait; fewer threads are used if the heap is small. */
    private static final int BYTES_PER_PIXEL = 24;

    private final int threads;
    private final @Nullable Progress progress;

    interface Job<T> {
        T compute(int index) throws IOException;
    }

    TileScheduler(int threads, @Nullable Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Does jobs 0 to {@code count - 1} on tiles of a grid, or throws what the first to fail threw. */
    <T> void run(TileGrid grid, int count, Job<T> job, ObjIntConsumer<T> consumer) throws IOException {
        Tile largest = grid.tile(0);
        long affordable = Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_PIXEL / largest.width() / largest.height();
        int workers = (int) Math.min(Math.min(threads, count), affordable);
        report(0);
        if (workers > 1) {
            runOnWorkers(workers, count, job, consumer);
            return;
        }
        for (int index = 0; index < count; index++) {
            consumer.accept(job.compute(index), index);
            report((index + 1.0) / count);
        }
    }

    /** Returns a runner for the passes over a frame, which reports no progress and throws unchecked on interrupt. */
    TileRunner frameRunner(TileGrid grid) {
        TileScheduler silent = new TileScheduler(threads, null);
        return (count, pass) -> {
            Job<Integer> job = index -> {
                pass.accept(index);
                return index;
            };
            try {
                silent.run(grid, count, job, (result, index) -> {});
            } catch (IOException interrupt) {
                throw new UncheckedIOException(interrupt);
            }
        };
    }

    /** Reports progress, and stops the work if the listener asks for that or the thread is interrupted. */
    void report(double fraction) throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        if (progress != null && !progress.advance(fraction)) {
            throw new CancellationException("stopped by the progress listener");
        }
    }

    /** The calling thread is one of the workers: it is running already, where a new one may first wait for a core. */
    private <T> void runOnWorkers(int workers, int count, Job<T> job, ObjIntConsumer<T> consumer) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(workers - 1, TileScheduler::newWorker);
        Deque<FutureTask<T>> pending = new ArrayDeque<>();
        try {
            int submitted = 0;
            for (int index = 0; index < count; index++) {
                while (submitted < count && pending.size() < 2 * workers) {
                    int next = submitted++;
                    pending.add(new FutureTask<>(() -> job.compute(next)));
                    if (next > 0) {
                        pool.execute(pending.getLast());
                    }
                }
                // Running a task that another thread has begun does nothing.
                for (Iterator<FutureTask<T>> tasks = pending.iterator();
                        tasks.hasNext() && !pending.getFirst().isDone(); ) {
                    tasks.next().run();
                }
                consumer.accept(await(pending.remove()), index);
                report((index + 1.0) / count);
            }
        } finally {
            stop(pool);
        }
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(work, "dyad-tile");
        thread.setDaemon(true);
        return thread;
    }

    private static <T> T await(Future<T> result) throws IOException {
        try {
            return result.get();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IOException checked) {
                throw checked;
            }
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure);
        }
    }

    /** Waits for jobs that have begun, because they still use the caller's image or device. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
