package io.dyad.codec.frame;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.transforms.Transform;

/**
 * What the encoder and the decoder must agree on.
 *
 * @param format grey or YCbCr of 8 to 12 bits; alpha may hold any 16-bit values
 * @param transform the transform of every block
 * @param blockSize the size of fixed blocks, or {@link #AUTO}
 * @param video whether frames may be predicted from earlier ones
 */
public record StreamParameters(PictureFormat format, Transform transform, int blockSize, boolean video) {
    /** The block size that leaves the choice to the encoder. */
    public static final int AUTO = 0;

    /** The most bits that a colour sample can have. */
    public static final int MAX_BIT_DEPTH = 12;

    /** Checks that the codec can do what is asked. */
    public StreamParameters {
        if (format.layout() == Layout.RGB || format.bitDepth() > MAX_BIT_DEPTH) {
            throw new IllegalArgumentException("only grey and YCbCr of up to " + MAX_BIT_DEPTH + " bits are coded");
        }
        if (blockSize != AUTO && !transform.sizes().contains(blockSize)) {
            throw new IllegalArgumentException(transform.name() + " has no " + blockSize + "-point transform");
        }
    }

    /** Returns the tiles. Fixed blocks lose next to nothing at an edge, so theirs are smaller and use more cores. */
    public TileGrid tiles() {
        return new TileGrid(format.width(), format.height(), hasFixedBlocks() ? 512 : 1024);
    }

    boolean hasFixedBlocks() {
        return blockSize != AUTO;
    }
}
