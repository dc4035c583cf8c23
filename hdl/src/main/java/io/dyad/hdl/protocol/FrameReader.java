package io.dyad.hdl.protocol;

import java.util.ArrayList;
import java.util.List;

/** Finds the intact frames in a stream of bytes, however it is cut into pieces. */
public final class FrameReader {
    /** A block of 64 × 64 coefficients, of four bytes each. */
    private static final int LONGEST_PAYLOAD = 64 * 64 * Integer.BYTES;

    private final byte[] plain = new byte[Frame.HEADER_BYTES + LONGEST_PAYLOAD + Frame.CRC_BYTES];
    private int length;
    private boolean escaped;

    /** Starts at the beginning of a frame. */
    public FrameReader() {}

    /** Takes the next bytes, and returns the frames that they complete. */
    public List<Frame> accept(byte[] bytes, int count) {
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (bytes[i] == Frame.FLAG) {
                Frame.parse(plain, length).ifPresent(frames::add);
                length = 0;
            } else if (bytes[i] != Frame.ESCAPE && length < plain.length) {
                plain[length++] = (byte) (escaped ? bytes[i] ^ Frame.ESCAPE_MASK : bytes[i]);
            }
            escaped = bytes[i] == Frame.ESCAPE;
        }
        return frames;
    }
}
