package io.dyad.hdl.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.dyad.hdl.device.Window.Request;
import io.dyad.hdl.protocol.Frame;
import io.dyad.hdl.protocol.FrameReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindowTest {
    private static final long MILLISECOND = 1_000_000;

    private Window window = new Window(1_000_000, Duration.ofSeconds(3), Frame.TAGS - 2);

    @Test
    void keepsAsManyBlocksInFlightAsTheBoardHolds() throws IOException {
        submit(20);
        List<Frame> first = sent();
        assertThat(blocks(first)).containsExactly(0, 1, 2, 3, 4, 5, 6);
        window.checkTime(16 * MILLISECOND);
        assertThat(sent()).as("after an adapter's latency").isEmpty();
        window.receive(first.get(0), 16 * MILLISECOND);
        assertThat(blocks(sent())).containsExactly(7);
    }

    @Test
    void aLaterReplyHasTheEarlierRequestsSentAgainUnderNewTags() throws IOException {
        List<Request> requests = submit(3);
        List<Frame> first = sent();
        window.receive(first.get(2), 0);
        List<Frame> again = sent();
        assertThat(blocks(again)).containsExactly(0, 1);
        assertThat(window.retries()).isEqualTo(2);

        window.receive(first.get(0), 0);
        assertThat(requests.get(0).reply).as("after a stale reply").isNotDone();
        window.receive(again.get(0), 0);
        assertThat(requests.get(0).reply).isDone();
    }

    @Test
    void silenceDrawsAProbeWhoseReplyRevealsTheLoss() throws IOException {
        submit(1);
        sent();
        window.checkTime(100 * MILLISECOND);
        List<Frame> probes = sent();
        assertThat(probes).extracting(Frame::kind).containsExactly(Frame.IDENTIFY);
        window.receive(probes.get(0), 101 * MILLISECOND);
        assertThat(blocks(sent())).containsExactly(0);
    }

    @Test
    void givesUpAfterSecondsOfSilenceButNotOfIdleness() throws IOException {
        window.checkTime(60_000 * MILLISECOND);
        window.submit(new Request(4, new byte[512]), 60_000 * MILLISECOND);
        window.checkTime(62_900 * MILLISECOND);
        assertThatIOException()
                .isThrownBy(() -> window.checkTime(63_100 * MILLISECOND))
                .withMessageStartingWith("no answer from the board for 3 s");
    }

    @Test
    void aSlowLineGetsTheTimeThatItNeeds() throws IOException {
        window = new Window(1200, Duration.ofSeconds(3), 0);
        submit(1);
        sent();
        window.checkTime(4_000 * MILLISECOND);
        assertThat(sent()).isEmpty();
    }

    @Test
    void givesUpOnABlockThatNeverGetsThrough() {
        submit(1);
        assertThatIOException()
                .isThrownBy(() -> {
                    for (int round = 1; round <= 100; round++) {
                        sent();
                        window.checkTime(round * 100 * MILLISECOND);
                        window.receive(sent().get(0), round * 100 * MILLISECOND);
                    }
                })
                .withMessageContaining("lower baud rate");
    }

    private List<Request> submit(int count) {
        window.setCapacity(4096);
        List<Request> requests = IntStream.range(0, count)
                .mapToObj(block -> {
                    byte[] payload = new byte[512];
                    payload[0] = (byte) block;
                    return new Request(4, payload);
                })
                .toList();
        requests.forEach(request -> window.submit(request, 0));
        return requests;
    }

    private List<Frame> sent() {
        byte[] bytes = window.takeOutgoing();
        return new FrameReader().accept(bytes, bytes.length);
    }

    private static List<Integer> blocks(List<Frame> frames) {
        return frames.stream().map(frame -> (int) frame.payload()[0]).toList();
    }
}
