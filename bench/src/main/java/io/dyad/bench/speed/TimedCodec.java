package io.dyad.bench.speed;

import java.io.IOException;
import java.nio.file.Path;

/** A codec with its settings, ready to be timed. */
interface TimedCodec {
    /** The work on one file. Its result is returned so that the JIT cannot drop it. */
    interface Job {
        Object run() throws IOException;
    }

    /** Reads a file, and returns the job of encoding it. */
    Job encoding(Path file) throws IOException;

    /** Encodes a file, and returns the job of decoding the result. */
    Job decoding(Path file) throws IOException;
}
