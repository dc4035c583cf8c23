package io.dyad.hdl.board;

/**
 * What has crossed the pins of a {@link SimulatedBoard}. Its clock stands still while it and both lines are idle.
 *
 * @param bitTimes the simulated time, in the time that a bit takes
 * @param blocks the blocks that were answered
 * @param payloadBytes the bytes of their coefficients, without headers, checksums, escapes and flags
 */
public record Traffic(long bitTimes, long blocks, long payloadBytes) {
    /** No traffic at all. */
    public static final Traffic NONE = new Traffic(0, 0, 0);

    private static final int BITS_PER_BYTE = 10;

    /** Returns this traffic and another together. */
    public Traffic plus(Traffic other) {
        return new Traffic(bitTimes + other.bitTimes, blocks + other.blocks, payloadBytes + other.payloadBytes);
    }

    /** Returns the payload as a share of the bytes that the line from the board could have carried. */
    public double efficiency() {
        return bitTimes == 0 ? 0 : BITS_PER_BYTE * (double) payloadBytes / (double) bitTimes;
    }
}
