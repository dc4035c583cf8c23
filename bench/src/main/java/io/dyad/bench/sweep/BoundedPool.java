package io.dyad.bench.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;

/** Threads with a short queue, so that the caller runs only a little ahead of them and few inputs are in memory. */
final class BoundedPool implements Closeable {
    interface Job {
        void run() throws IOException;
    }

    private final ExecutorService threads;
    private final BlockingQueue<Future<?>> finished = new LinkedBlockingQueue<>();
    private final int limit;
    private int pending;

    BoundedPool(int size) {
        threads = Executors.newFixedThreadPool(size, job -> {
            Thread thread = new Thread(job, "dyad-bench");
            thread.setDaemon(true);
            return thread;
        });
        limit = 2 * size;
    }

    /** Waits for room, and throws what an earlier job threw. */
    void submit(Job job) throws IOException {
        awaitAtMost(limit - 1);
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            job.run();
            return true;
        });
        threads.execute(() -> {
            task.run();
            finished.add(task);
        });
        pending++;
    }

    void awaitAll() throws IOException {
        awaitAtMost(0);
    }

    private void awaitAtMost(int jobs) throws IOException {
        try {
            for (; pending > jobs; pending--) {
                finished.take().get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the sweep was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
