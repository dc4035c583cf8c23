package io.dyad.hdl.device;

import io.dyad.hdl.protocol.Identity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A block as bytes. Both directions follow the core's beats, and numbers have their low byte first. */
record BlockPayload(int size, int sampleBits, int coefficientBytes) {
    /** Packs samples column by column. */
    byte[] request(short[] samples, int offset, int stride) {
        ByteBuffer out =
                ByteBuffer.allocate(Identity.SAMPLE_BYTES * size * size).order(ByteOrder.LITTLE_ENDIAN);
        int limit = 1 << (sampleBits - 1);
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                short sample = samples[offset + y * stride + x];
                if (sample < -limit || sample >= limit) {
                    throw new IllegalArgumentException(sample + " does not fit the board's " + sampleBits + " bits");
                }
                out.putShort(sample);
            }
        }
        return out.array();
    }

    /** Unpacks coefficients, which come by vertical and then by horizontal frequency. */
    void reply(byte[] payload, int[] coefficients, int offset) throws IOException {
        if (payload.length != coefficientBytes * size * size) {
            throw new IOException("the board answered a block with " + payload.length + " bytes, not "
                    + coefficientBytes * size * size);
        }
        for (int i = 0; i < size * size; i++) {
            int last = (i + 1) * coefficientBytes - 1;
            int value = payload[last];
            for (int back = 1; back < coefficientBytes; back++) {
                value = (value << Byte.SIZE) | Byte.toUnsignedInt(payload[last - back]);
            }
            coefficients[offset + i % size * size + i / size] = value;
        }
    }
}
