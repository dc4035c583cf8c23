package io.dyad.transforms;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Wire;

/**
 * The eight scalings of Coelho, Cintra, Madanayake and Perera. Ī reverses, J alternates signs and Z halves the first
 * entry. None costs an operation beyond the butterflies.
 */
public enum ScalingMethod implements Scaling {
    /** Jridi, Alfalou and Meher's: B̂ = I, Ĝ = I. */
    JAM(Factor.IDENTITY, Factor.IDENTITY),
    /** B̂ = Ī, Ĝ = I. */
    I(Factor.REVERSE, Factor.IDENTITY),
    /** B̂ = −Ī·J, Ĝ = I. */
    II(Factor.ALTERNATE_REVERSE, Factor.IDENTITY),
    /** B̂ = −Ī·Z·J, Ĝ = I. */
    III(Factor.ALTERNATE_HALVE_REVERSE, Factor.IDENTITY),
    /** B̂ = I, Ĝ = J. */
    IV(Factor.IDENTITY, Factor.ALTERNATE),
    /** B̂ = Ī, Ĝ = J. */
    V(Factor.REVERSE, Factor.ALTERNATE),
    /** B̂ = −Ī·J, Ĝ = J. */
    VI(Factor.ALTERNATE_REVERSE, Factor.ALTERNATE),
    /** B̂ = −Ī·Z·J, Ĝ = J. */
    VII(Factor.ALTERNATE_HALVE_REVERSE, Factor.ALTERNATE);

    private final Factor after;
    private final Factor before;

    ScalingMethod(Factor after, Factor before) {
        this.after = after;
        this.before = before;
    }

    @Override
    public FlowGraph after(int size) {
        return after.graph(size);
    }

    @Override
    public FlowGraph before(int size) {
        return before.graph(size);
    }

    private enum Factor {
        IDENTITY,
        ALTERNATE,
        REVERSE,
        ALTERNATE_REVERSE,
        ALTERNATE_HALVE_REVERSE;

        FlowGraph graph(int size) {
            GraphBuilder builder = new GraphBuilder(size);
            Wire[] inputs = builder.inputs();
            Wire[] outputs = new Wire[size];
            boolean reverses = this != IDENTITY && this != ALTERNATE;
            for (int n = 0; n < size; n++) {
                outputs[reverses ? size - 1 - n : n] = builder.scale(inputs[n], weight(n));
            }
            return builder.build(outputs);
        }

        private double weight(int n) {
            int alternating = n % 2 == 0 ? 1 : -1;
            return switch (this) {
                case IDENTITY, REVERSE -> 1;
                case ALTERNATE -> alternating;
                case ALTERNATE_REVERSE -> -alternating;
                case ALTERNATE_HALVE_REVERSE -> n == 0 ? -0.5 : -alternating;
            };
        }
    }
}
