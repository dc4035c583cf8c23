package io.dyad.hdl.device;

import io.dyad.hdl.device.Window.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blocks that went to the board before anyone asked for their coefficients. Each reply is handed out once. */
final class Errands {
    private final Link link;
    private final Map<ByteBuffer, Deque<Request>> byPayload = new HashMap<>();

    Errands(Link link) {
        this.link = link;
    }

    synchronized void sendAhead(int kind, List<byte[]> payloads) throws IOException {
        List<Request> requests = link.send(kind, payloads);
        for (int i = 0; i < payloads.size(); i++) {
            byPayload
                    .computeIfAbsent(ByteBuffer.wrap(payloads.get(i)), unused -> new ArrayDeque<>(1))
                    .add(requests.get(i));
        }
    }

    /** Returns a request for each payload, and sends now those that were not sent ahead. */
    synchronized List<Request> claim(int kind, List<byte[]> payloads) throws IOException {
        List<@Nullable Request> early = new ArrayList<>();
        List<byte[]> unsent = new ArrayList<>();
        for (byte[] payload : payloads) {
            Request request = take(ByteBuffer.wrap(payload));
            early.add(request);
            if (request == null) {
                unsent.add(payload);
            }
        }
        Iterator<Request> late = link.send(kind, unsent).iterator();
        return early.stream()
                .map(request -> request == null ? late.next() : request)
                .toList();
    }

    private @Nullable Request take(ByteBuffer payload) {
        Deque<Request> requests = byPayload.get(payload);
        if (requests == null) {
            return null;
        }
        if (requests.size() == 1) {
            byPayload.remove(payload);
        }
        return requests.remove();
    }
}
