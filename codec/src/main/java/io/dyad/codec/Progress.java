package io.dyad.codec;

/** Follows the coding of one picture, and can stop it. It is called on the thread that asked for the work. */
@FunctionalInterface
public interface Progress {
    /**
     * Reports the part of the current picture that is done: 0 at its start, 1 at its end, and for a still the
     * steps between, tile by tile.
     *
     * @return false to stop the work with a {@link java.util.concurrent.CancellationException}
     */
    boolean advance(double fraction);
}
