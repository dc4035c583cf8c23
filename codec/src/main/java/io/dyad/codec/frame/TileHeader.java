package io.dyad.codec.frame;

import io.dyad.codec.residual.Quantiser;

/**
 * A tile's first byte, which is the same throughout a frame.
 *
 * @param key whether the tile decodes without any earlier frame
 * @param anchor whether a predicted frame is kept as a reference until the next anchor, as a key frame always is
 * @param qp the QP of luma
 */
public record TileHeader(boolean key, boolean anchor, int qp) {
    static final int LENGTH = 1;

    private static final int PREDICTED = 0x80;
    private static final int ANCHOR = 0x40;

    static TileHeader ofKey(int qp) {
        return new TileHeader(true, false, qp);
    }

    /** Reads the header of a tile. */
    public static TileHeader read(byte[] tile) throws CorruptTileException {
        if (tile.length < LENGTH) {
            throw new CorruptTileException("a tile is empty");
        }
        int qp = tile[0] & (ANCHOR - 1);
        if (qp > Quantiser.MAX_QP) {
            throw new CorruptTileException("a tile has QP " + qp + ", above " + Quantiser.MAX_QP);
        }
        return new TileHeader((tile[0] & PREDICTED) == 0, (tile[0] & ANCHOR) != 0, qp);
    }

    byte[] bytes() {
        return new byte[] {(byte) ((key ? 0 : PREDICTED) | (anchor ? ANCHOR : 0) | qp)};
    }
}
