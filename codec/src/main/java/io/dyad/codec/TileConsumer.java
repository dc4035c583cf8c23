package io.dyad.codec;

import io.dyad.codec.picture.Picture;

/** Takes a picture piece by piece, in raster order, on the thread that asked for it. */
@FunctionalInterface
public interface TileConsumer {
    /** Takes a tile, which is the consumer's to keep, and the position of its top left pixel in the picture. */
    void accept(Picture tile, int x, int y);
}
