package io.dyad.hdl.device;

import io.dyad.hdl.protocol.Frame;
import io.dyad.hdl.protocol.FrameReader;
import io.dyad.hdl.protocol.Identity;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A board in memory that answers a block with its own samples, which no transform does. */
final class FakeBoard implements Line {
    enum Health {
        WELL,
        SILENT,
        STOPS_MID_FRAME,
        BABBLES,
        BLOCKS_WRITES,
        UNPLUGGED
    }

    volatile Health health = Health.WELL;
    volatile int longestRead = Integer.MAX_VALUE;
    volatile int longestWrite = Integer.MAX_VALUE;
    final AtomicInteger blocksAnswered = new AtomicInteger();
    final CountDownLatch closed = new CountDownLatch(1);

    private final Identity identity;
    private final FrameReader requests = new FrameReader();
    private final BlockingQueue<Byte> replies = new LinkedBlockingQueue<>();

    FakeBoard(Identity identity) {
        this.identity = identity;
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        if (health == Health.UNPLUGGED) {
            throw new IOException("the board was disconnected");
        }
        int count = 0;
        try {
            for (Byte next = replies.poll(5, TimeUnit.MILLISECONDS); next != null; ) {
                buffer[count++] = next;
                next = count < Math.min(longestRead, buffer.length) ? replies.poll() : null;
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        return health == Health.BABBLES ? 1 : count;
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        if (health == Health.BLOCKS_WRITES) {
            try {
                closed.await();
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
        }
        int count = Math.min(length, longestWrite);
        requests.accept(Arrays.copyOfRange(bytes, offset, offset + count), count)
                .forEach(this::answer);
        return count;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void answer(Frame request) {
        byte[] payload = request.kind() == Frame.IDENTIFY ? identity.toBytes() : request.payload();
        blocksAnswered.addAndGet(request.kind() == Frame.IDENTIFY ? 0 : 1);
        byte[] line = new Frame(request.kind(), request.tag(), payload).encode();
        int length = health == Health.WELL ? line.length : health == Health.STOPS_MID_FRAME ? line.length / 2 : 0;
        for (int i = 0; i < length; i++) {
            replies.add(line[i]);
        }
        if (health == Health.STOPS_MID_FRAME) {
            health = Health.SILENT;
        }
    }
}
