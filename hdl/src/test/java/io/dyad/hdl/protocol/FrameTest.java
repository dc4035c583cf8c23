package io.dyad.hdl.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FrameTest {
    private static final HexFormat HEX = HexFormat.of();

    @Test
    void hasTheDocumentedBytes() {
        // The checksum is what Python's zlib.crc32 gives for 40 7e 7d 01.
        assertThat(HEX.formatHex(new Frame(2, 0x7e, new byte[] {0x7d, 1}).encode()))
                .isEqualTo("40" + "7d5e" + "7d5d" + "01" + "56f5a909" + "7e");
    }

    @Property(tries = 200, seed = "1")
    void aFrameAfterAnyNoiseAndAFlagArrivesWhole(
            @ForAll byte[] noise, @ForAll byte[] payload, @ForAll @IntRange(max = Frame.TAGS - 1) int tag) {
        FrameReader reader = new FrameReader();
        assertThat(reader.accept(noise, noise.length)).isEmpty();
        assertThat(reader.accept(new byte[] {Frame.FLAG}, 1)).isEmpty();
        byte[] line = new Frame(6, tag, payload).encode();
        List<Frame> frames = reader.accept(line, line.length);
        assertThat(frames).hasSize(1);
        assertThat(frames.get(0).kind()).isEqualTo(6);
        assertThat(frames.get(0).tag()).isEqualTo(tag);
        assertThat(frames.get(0).payload()).isEqualTo(payload);
    }

    @Test
    void noFlippedBitGoesUnnoticed() {
        byte[] line = new Frame(3, 1234, HEX.parseHex("007e7dff10")).encode();
        for (int bit = 0; bit < Byte.SIZE * line.length; bit++) {
            byte[] damaged = line.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            assertThat(new FrameReader().accept(damaged, damaged.length)).isEmpty();
        }
    }

    @Test
    void readsAndWritesTheDocumentedIdentity() throws IOException {
        byte[] payload = HEX.parseHex("0109030c18" + "01000000" + "00000080" + "68657663");
        Identity identity = Identity.parse(payload);
        assertThat(identity.transform()).isEqualTo("hevc");
        assertThat(List.of(identity.width(), identity.coefficientBytes(), identity.queueBytes()))
                .containsExactly(9, 3, 4096);
        assertThat(identity.fingerprints()).hasSize(2).containsEntry(8, 1).containsEntry(16, Integer.MIN_VALUE);
        assertThat(identity.toBytes()).isEqualTo(payload);
    }

    @Test
    void refusesAnotherVersionAndAnEcho() {
        assertThatIOException()
                .isThrownBy(() -> Identity.parse(HEX.parseHex("0209030c18")))
                .withMessageContaining("version 2");
        assertThatIOException().isThrownBy(() -> Identity.parse(new byte[0])).withMessageContaining("looped back");
    }
}
