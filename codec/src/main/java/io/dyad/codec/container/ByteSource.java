package io.dyad.codec.container;

import java.util.Arrays;

/** Reads what {@link ByteSink} wrote, never past its end. */
final class ByteSource {
    static final int MAX_NUMBER_BYTES = 5;

    private final byte[] bytes;
    private int position;

    ByteSource(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean hasMore() {
        return position < bytes.length;
    }

    int octet() throws ContainerException {
        require(1);
        return bytes[position++] & 0xFF;
    }

    int number() throws ContainerException {
        long value = 0;
        for (int i = 0; i < MAX_NUMBER_BYTES; i++) {
            int next = octet();
            value |= (long) (next & 0x7F) << (7 * i);
            if (next < 0x80 && value <= Integer.MAX_VALUE) {
                return (int) value;
            }
        }
        throw ContainerException.damaged("a number has more than 31 bits");
    }

    byte[] counted() throws ContainerException {
        return take(number());
    }

    byte[] rest() throws ContainerException {
        return take(bytes.length - position);
    }

    private byte[] take(int count) throws ContainerException {
        require(count);
        position += count;
        return Arrays.copyOfRange(bytes, position - count, position);
    }

    private void require(int count) throws ContainerException {
        if (count > bytes.length - position) {
            throw ContainerException.damaged("a field reaches past the end of its chunk");
        }
    }
}
