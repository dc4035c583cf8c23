package io.dyad.hdl.core;

import io.dyad.hdl.circuit.Circuit;
import io.dyad.hdl.circuit.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * Deals the levels of a circuit's adders evenly among stages, each of which ends in registers. An adder that has time
 * to spare goes to the level at which it and its operands wait in the fewest flip-flops.
 */
final class Pipeline {
    /** More save next to nothing. */
    private static final int SWEEPS = 4;

    private final Circuit circuit;
    private final int[] levels;
    private final List<List<Integer>> readers = new ArrayList<>();
    private final BitSet outputs = new BitSet();
    private final int depth;
    private final int stages;

    Pipeline(Circuit circuit, OptionalInt stages) {
        this.circuit = circuit;
        levels = new int[circuit.signals().size()];
        for (int signal = 0; signal < levels.length; signal++) {
            readers.add(new ArrayList<>());
            levels[signal] = earliestLevel(signal);
            for (int operand : operands(signal)) {
                readers.get(operand).add(signal);
            }
        }
        circuit.outputs().forEach(output -> outputs.set(output.signal()));
        depth = Math.max(1, Arrays.stream(levels).max().orElse(0));
        this.stages = stages.orElse(depth);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int signal = levels.length - 1; signal >= circuit.size(); signal--) {
                move(signal, sweep == 0);
            }
        }
    }

    Circuit circuit() {
        return circuit;
    }

    int stages() {
        return stages;
    }

    /** Returns the stage that computes a signal, from 1; an input has 0. Stages beyond the last level only delay. */
    int stage(int signal) {
        return (levels[signal] * Math.min(stages, depth) + depth - 1) / depth;
    }

    /** A move that gains nothing by itself can make room for the operands, so the first sweep makes those too. */
    private void move(int signal, boolean laterOnTies) {
        int latest = readers.get(signal).stream()
                .mapToInt(reader -> levels[reader] - 1)
                .reduce(depth, Math::min);
        int best = levels[signal];
        int fewest = flipFlopsAround(signal);
        for (int level = earliestLevel(signal); level <= latest; level++) {
            levels[signal] = level;
            int flipFlops = flipFlopsAround(signal);
            if (flipFlops < fewest || (laterOnTies && flipFlops == fewest)) {
                best = level;
                fewest = flipFlops;
            }
        }
        levels[signal] = best;
    }

    private int flipFlopsAround(int signal) {
        return flipFlops(signal)
                + Arrays.stream(operands(signal)).map(this::flipFlops).sum();
    }

    private int flipFlops(int signal) {
        int born = Math.max(1, stage(signal));
        int lastRead = outputs.get(signal)
                ? stages + 1
                : readers.get(signal).stream().mapToInt(this::stage).reduce(born, Math::max);
        return circuit.range(signal).bits() * (lastRead - born);
    }

    private int earliestLevel(int signal) {
        return Arrays.stream(operands(signal))
                .map(operand -> levels[operand] + 1)
                .reduce(0, Math::max);
    }

    private int[] operands(int signal) {
        return circuit.signals().get(signal).operands().stream()
                .mapToInt(Term::signal)
                .distinct()
                .toArray();
    }
}
