package io.dyad.bench.sweep;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Counts what a sweep has done, and tells its user. The many tasks that fail for one cause get one message. */
public final class Tally {
    private final Consumer<String> notes;
    private final DoubleConsumer progress;
    private final Set<String> told = new HashSet<>();
    private final BitSet failedInputs = new BitSet();
    private String heldBack = "";
    private int inputs;
    private double inputsDone;
    private long measured;
    private long reused;

    /** Takes listeners for lines of text, and for the share of the work that is done. */
    public Tally(Consumer<String> notes, DoubleConsumer progress) {
        this.notes = notes;
        this.progress = progress;
    }

    synchronized void start(int inputCount) {
        inputs = inputCount;
    }

    synchronized void advance(double shareOfAnInput) {
        inputsDone += shareOfAnInput;
        progress.accept(inputsDone / inputs);
    }

    synchronized void measured() {
        measured++;
    }

    synchronized void reused(int points) {
        reused += points;
    }

    synchronized void remark(String message) {
        if (told.add(message)) {
            notes.accept(message);
        }
    }

    synchronized void failed(int input, String message) {
        failedInputs.set(input);
        // With one input there is nothing to count, so its failure becomes the last word.
        if (inputs == 1 && told.isEmpty()) {
            told.add(message);
            heldBack = message;
        } else {
            remark(message);
        }
    }

    /** Says how many points were measured, and how many were found saved. */
    public synchronized String describe() {
        return "measured " + measured + " points" + (reused == 0 ? "" : " and reused " + reused + " saved ones");
    }

    /** Fails if any input did. */
    public synchronized void requireSuccess() throws IOException {
        if (!failedInputs.isEmpty()) {
            throw new IOException(
                    heldBack.isEmpty() ? failedInputs.cardinality() + " of " + inputs + " inputs failed" : heldBack);
        }
    }
}
