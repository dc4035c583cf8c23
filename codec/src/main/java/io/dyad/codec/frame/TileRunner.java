package io.dyad.codec.frame;

import java.util.function.IntConsumer;

/** Spreads a frame's tiles over threads. */
public interface TileRunner {
    /** Runs the job for every index below {@code count}, in any order, and returns when all are done. */
    void run(int count, IntConsumer job);
}
