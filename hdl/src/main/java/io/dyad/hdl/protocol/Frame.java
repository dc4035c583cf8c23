package io.dyad.hdl.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A request or its reply. On the line it is a header of two bytes, the payload and a CRC-32, with the flag and the
 * escape byte escaped as in HDLC, and then a flag. A receiver therefore recovers from any damage at the next flag.
 */
public final class Frame {
    /** The kind that asks for the board's {@link Identity}. Any other kind is the logarithm of a block's side. */
    public static final int IDENTIFY = 0;

    /** The number of distinct tags. */
    public static final int TAGS = 1 << 13;

    /** The byte that ends a frame. */
    public static final byte FLAG = 0x7e;

    static final byte ESCAPE = 0x7d;
    static final int ESCAPE_MASK = 0x20;
    static final int HEADER_BYTES = 2;
    static final int CRC_BYTES = 4;

    private final int kind;
    private final int tag;
    private final byte[] payload;

    /** Makes a frame that keeps the given array. */
    public Frame(int kind, int tag, byte[] payload) {
        this.kind = kind;
        this.tag = tag;
        this.payload = payload;
    }

    /** Returns what is asked for or answered. */
    public int kind() {
        return kind;
    }

    /** Returns the number that a reply shares with its request. */
    public int tag() {
        return tag;
    }

    /** Returns the payload itself. */
    public byte[] payload() {
        return payload;
    }

    /** Returns the bytes that a request with this much payload takes in the board's queue. */
    public static int queuedBytes(int payloadBytes) {
        return HEADER_BYTES + payloadBytes;
    }

    /** Returns the bytes to send. */
    public byte[] encode() {
        ByteBuffer plain = ByteBuffer.allocate(HEADER_BYTES + payload.length + CRC_BYTES);
        plain.putShort((short) (kind * TAGS + tag)).put(payload);
        plain.order(ByteOrder.LITTLE_ENDIAN).putInt(checksum(plain.array(), plain.position()));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (byte value : plain.array()) {
            boolean special = value == FLAG || value == ESCAPE;
            if (special) {
                line.write(ESCAPE);
            }
            line.write(special ? value ^ ESCAPE_MASK : value);
        }
        line.write(FLAG);
        return line.toByteArray();
    }

    /** Parses the unescaped bytes between two flags; nothing comes of damaged ones. */
    static Optional<Frame> parse(byte[] plain, int length) {
        int end = length - CRC_BYTES;
        if (end < HEADER_BYTES
                || ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).getInt(end) != checksum(plain, end)) {
            return Optional.empty();
        }
        int header = Short.toUnsignedInt(ByteBuffer.wrap(plain).getShort());
        return Optional.of(new Frame(header / TAGS, header % TAGS, Arrays.copyOfRange(plain, HEADER_BYTES, end)));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
