package io.dyad.hdl.device;

import java.io.IOException;

/** A two-way stream of bytes that may lose or damage some. One thread reads while another writes. */
interface Line {
    /** Waits a few milliseconds at most, and returns how many bytes came. */
    int read(byte[] buffer) throws IOException;

    /** Writes at least one byte and returns how many. It may block until the line is closed. */
    int write(byte[] bytes, int offset, int length) throws IOException;

    void close();
}
