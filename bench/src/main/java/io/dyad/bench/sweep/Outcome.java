package io.dyad.bench.sweep;

import io.dyad.bench.results.Result;
import java.io.Serializable;

/** What came of a task, in a form that can travel between machines. */
public sealed interface Outcome extends Serializable {
    /**
     * A point of a curve.
     *
     * @param result the measurement
     */
    record Measured(Result result) implements Outcome {}

    /**
     * A crop for the viewer.
     *
     * @param result the measurement of the whole picture
     * @param original a PNG in Base64
     * @param decoded a PNG in Base64
     */
    record Cropped(Result result, String original, String decoded) implements Outcome {}

    /**
     * Something to tell the user that is no failure, such as a codec that is not made for this input.
     *
     * @param message names the input
     */
    record Remark(String message) implements Outcome {}

    /**
     * An input that cannot be read, or a codec that failed on it.
     *
     * @param message names the input and the cause
     */
    record Failed(String message) implements Outcome {}
}
