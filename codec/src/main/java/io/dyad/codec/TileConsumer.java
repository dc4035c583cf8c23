package io.dyad.codec;

/**
 * Takes the tiles of a picture as they are decoded, in raster order and on the thread that asked for them.
 *
 * @param <T> a picture or an image
 */
@FunctionalInterface
public interface TileConsumer<T> {
    /** Takes a tile, which it may keep, and the position of its top left pixel. */
    void accept(T tile, int x, int y);
}
