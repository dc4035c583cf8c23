package io.dyad.hdl.circuit;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.IntegerProgram;
import io.dyad.transforms.graph.Range;
import java.util.List;

/** A flow graph without multipliers. Output k is the graph's times 2^{@link #fractionBits()}, and no wire wraps. */
public final class Circuit {
    /** The graph's interpreter, which every circuit is checked against, computes in doubles. */
    private static final int WIDEST_WIRE = 52;

    private final FlowGraph graph;
    private final Range input;
    private final int fractionBits;
    private final List<Signal> signals;
    private final List<Term> outputs;
    private final Bounds bounds;

    /**
     * Translates a graph for inputs that each vary freely over a range.
     *
     * @throws IllegalArgumentException if a wire gets too wide
     */
    public Circuit(FlowGraph graph, Range input) {
        this.graph = graph;
        this.input = input;
        Draft draft = new Draft(IntegerProgram.of(graph));
        fractionBits = draft.fractionBits();
        Wiring wiring = new Wiring(draft, Polarities.choose(draft));
        signals = wiring.signals();
        outputs = wiring.outputs();
        bounds = new Bounds(signals, graph.size(), input);
        for (int signal = 0; signal < signals.size(); signal++) {
            if (range(signal).bits() > WIDEST_WIRE) {
                throw new IllegalArgumentException(
                        "the core would need wires of more than " + WIDEST_WIRE + " bits; choose a smaller width");
            }
        }
    }

    /** Returns the graph that this circuit computes. */
    public FlowGraph graph() {
        return graph;
    }

    /** Returns the number of inputs, which is also the number of outputs. */
    public int size() {
        return graph.size();
    }

    /** Returns the signals, each after its operands. The first {@link #size()} are the inputs, in order. */
    public List<Signal> signals() {
        return signals;
    }

    /** Returns the outputs, in the graph's order. */
    public List<Term> outputs() {
        return outputs;
    }

    /** Returns how many bits of every output lie below the binary point. */
    public int fractionBits() {
        return fractionBits;
    }

    /** Returns the number of carry chains: adders, subtractors, negations and rounding offsets. */
    public int adders() {
        return signals.size() - size();
    }

    /** Returns the range of a signal: tight where nothing before it rounds, and safe everywhere. */
    public Range range(int signal) {
        return bounds.range(signal);
    }

    /** Returns the range of each input. */
    public Range inputRange() {
        return input;
    }

    /** Returns the range that holds every output. */
    public Range outputRange() {
        long min = 0;
        long max = 0;
        for (Term output : outputs) {
            Range range = range(output.signal());
            min = Math.min(min, range.min() >> output.drop() << output.shift());
            max = Math.max(max, range.max() >> output.drop() << output.shift());
        }
        return new Range(min, max);
    }

    /** Returns how much each input contributes to a signal, rounding aside. */
    public double[] weights(int signal) {
        return bounds.weights(signal);
    }
}
