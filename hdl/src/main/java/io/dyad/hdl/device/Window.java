package io.dyad.hdl.device;

import io.dyad.hdl.protocol.Frame;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;

/**
 * Decides what to send, and when to give up. It has no thread and no clock of its own; times are in nanoseconds.
 *
 * <p>The board answers in order, and every transmission has a new tag. A reply therefore proves that each earlier
 * request still unanswered was lost, in one direction or the other, and those are sent again. When the line falls
 * silent, a short probe draws such a reply. No request is repeated on a guess, so the board's queue cannot overflow.
 */
final class Window {
    private static final long PROBE_AFTER = Duration.ofMillis(50).toNanos();
    private static final int MAX_ATTEMPTS = 64;
    private static final int BITS_PER_BYTE = 10;

    /** A request crosses the line once, and its reply is up to twice as long. */
    private static final int ROUND_TRIP_FACTOR = 3;

    /** Added to each request for the line's sake: its framing, and an identity in reply. */
    private static final int OVERHEAD_BYTES = 32;

    /** One thing to ask, for as many attempts as it takes. */
    static final class Request {
        final CompletableFuture<byte[]> reply = new CompletableFuture<>();
        private final int kind;
        private final byte[] payload;
        private int attempts;

        Request(int kind, byte[] payload) {
            this.kind = kind;
            this.payload = payload;
        }

        private int queuedBytes() {
            return Frame.queuedBytes(payload.length);
        }
    }

    private record Transmission(int tag, Request request, boolean isProbe) {}

    private final long byteTime;
    private final long patience;
    private final Deque<Request> waiting = new ArrayDeque<>();
    private final Deque<Transmission> inFlight = new ArrayDeque<>();
    private final ByteArrayOutputStream outgoing = new ByteArrayOutputStream();
    private int capacity;
    private int bytesInFlight;
    private int nextTag;
    private long lastReply;
    private long lastActivity;
    private long retries;

    /** Starts with room for one request, and with a tag that an earlier session is unlikely to be answered with. */
    Window(int baud, Duration patience, int firstTag) {
        this.byteTime = Duration.ofSeconds(BITS_PER_BYTE).toNanos() / baud;
        this.patience = patience.toNanos();
        this.nextTag = firstTag;
        // Ends whatever part of a frame the board has already heard.
        outgoing.write(Frame.FLAG);
    }

    void setCapacity(int queueBytes) {
        capacity = queueBytes;
    }

    long retries() {
        return retries;
    }

    void submit(Request request, long now) {
        if (oldestBytes() == 0) {
            lastReply = now;
            lastActivity = now;
        }
        waiting.add(request);
        fill();
    }

    /** Notes that bytes are arriving, whether or not they make sense. */
    void heard(long now) {
        lastActivity = now;
    }

    void receive(Frame reply, long now) throws IOException {
        if (inFlight.stream().noneMatch(sent -> answers(reply, sent))) {
            return;
        }
        lastReply = now;
        Deque<Request> lost = new ArrayDeque<>();
        while (!answers(reply, inFlight.element())) {
            Transmission sent = retire();
            if (!sent.isProbe()) {
                lost.push(sent.request());
            }
        }
        retire().request().reply.complete(reply.payload());
        lost.forEach(waiting::push);
        retries += lost.size();
        if (lost.stream().anyMatch(request -> request.attempts >= MAX_ATTEMPTS)) {
            throw new IOException("a block was lost or damaged " + MAX_ATTEMPTS + " times; try a lower baud rate");
        }
        fill();
    }

    /** Probes a silent line, and fails if the board has been without an intact reply for too long. */
    void checkTime(long now) throws IOException {
        int oldest = oldestBytes();
        if (oldest == 0) {
            return;
        }
        long allowance = patience + ROUND_TRIP_FACTOR * byteTime * (bytesInFlight + OVERHEAD_BYTES);
        if (now - lastReply > allowance) {
            throw new IOException("no answer from the board for "
                    + Duration.ofNanos(allowance).toSeconds() + " s"
                    + (capacity == 0 ? "; is it programmed, and set to the same baud rate?" : ""));
        }
        if (now - lastActivity > PROBE_AFTER + byteTime * (oldest + OVERHEAD_BYTES)) {
            lastActivity = now;
            outgoing.write(Frame.FLAG);
            transmit(new Request(Frame.IDENTIFY, new byte[0]), true);
        }
    }

    /** Returns the bytes to send, and forgets them. */
    byte[] takeOutgoing() {
        byte[] bytes = outgoing.toByteArray();
        outgoing.reset();
        return bytes;
    }

    void failAll(IOException failure) {
        waiting.forEach(request -> request.reply.completeExceptionally(failure));
        inFlight.forEach(sent -> sent.request().reply.completeExceptionally(failure));
    }

    private void fill() {
        while (!waiting.isEmpty()
                && (oldestBytes() == 0 || bytesInFlight + waiting.element().queuedBytes() <= capacity)) {
            transmit(waiting.remove(), false);
        }
    }

    private void transmit(Request request, boolean isProbe) {
        request.attempts++;
        inFlight.add(new Transmission(nextTag, request, isProbe));
        bytesInFlight += request.queuedBytes();
        outgoing.writeBytes(new Frame(request.kind, nextTag, request.payload).encode());
        nextTag = (nextTag + 1) % Frame.TAGS;
    }

    private Transmission retire() {
        Transmission sent = inFlight.remove();
        bytesInFlight -= sent.request().queuedBytes();
        return sent;
    }

    /** Returns the size of the oldest request that someone waits for, or 0 if there is none. */
    private int oldestBytes() {
        return inFlight.stream()
                .filter(sent -> !sent.isProbe())
                .mapToInt(sent -> sent.request().queuedBytes())
                .findFirst()
                .orElse(0);
    }

    private static boolean answers(Frame reply, Transmission sent) {
        return reply.tag() == sent.tag() && reply.kind() == sent.request().kind;
    }
}
