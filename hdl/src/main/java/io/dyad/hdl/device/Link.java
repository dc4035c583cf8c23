package io.dyad.hdl.device;

import io.dyad.hdl.device.Window.Request;
import io.dyad.hdl.protocol.Frame;
import io.dyad.hdl.protocol.FrameReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Window} over a line, for any number of calling threads. Writing has a thread of its own, because a
 * write to a port can block for ever; the reading thread keeps the time. The first failure is final.
 */
final class Link {
    private static final int READ_BYTES = 4096;

    private final Line line;
    private final Window window;
    private @Nullable IOException failure;

    private Link(Line line, Window window) {
        this.line = line;
        this.window = window;
    }

    static Link open(Line line, int baud, Duration patience) {
        Link link = new Link(
                line, new Window(baud, patience, ThreadLocalRandom.current().nextInt(Frame.TAGS)));
        link.start("dyad-device-reader", link::readForever);
        link.start("dyad-device-writer", link::writeForever);
        return link;
    }

    synchronized void setCapacity(int queueBytes) {
        window.setCapacity(queueBytes);
    }

    synchronized long retries() {
        return window.retries();
    }

    /** Queues requests of one kind, which go out as fast as the board can hold them. */
    synchronized List<Request> send(int kind, List<byte[]> payloads) throws IOException {
        requireAlive();
        List<Request> requests =
                payloads.stream().map(payload -> new Request(kind, payload)).toList();
        requests.forEach(request -> window.submit(request, System.nanoTime()));
        notifyAll();
        return requests;
    }

    /** Waits for a request's reply. */
    static byte[] reply(Request request) throws IOException {
        try {
            return request.reply.get();
        } catch (ExecutionException e) {
            throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    void close() {
        fail(new IOException("the device is closed"));
        line.close();
    }

    private interface Task {
        void run() throws IOException, InterruptedException;
    }

    private void start(String name, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException e) {
                        fail(e);
                    } catch (InterruptedException | RuntimeException e) {
                        fail(new IOException("the link stopped: " + e, e));
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    private void readForever() throws IOException {
        FrameReader reader = new FrameReader();
        byte[] buffer = new byte[READ_BYTES];
        while (true) {
            int count = line.read(buffer);
            digest(count, reader.accept(buffer, count));
        }
    }

    private synchronized void digest(int byteCount, List<Frame> replies) throws IOException {
        requireAlive();
        long now = System.nanoTime();
        if (byteCount > 0) {
            window.heard(now);
        }
        for (Frame reply : replies) {
            window.receive(reply, now);
        }
        window.checkTime(now);
        notifyAll();
    }

    private void writeForever() throws IOException, InterruptedException {
        while (true) {
            byte[] bytes = awaitOutgoing();
            for (int done = 0; done < bytes.length; ) {
                done += line.write(bytes, done, bytes.length - done);
            }
        }
    }

    private synchronized byte[] awaitOutgoing() throws IOException, InterruptedException {
        while (true) {
            requireAlive();
            byte[] bytes = window.takeOutgoing();
            if (bytes.length > 0) {
                return bytes;
            }
            wait();
        }
    }

    private void requireAlive() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private synchronized void fail(IOException cause) {
        if (failure == null) {
            failure = cause;
            window.failAll(cause);
            notifyAll();
        }
    }
}
