package io.dyad.transforms.graph;

/** A value inside a {@link GraphBuilder}. It carries its sign along until an adder can absorb it for free. */
public final class Wire {
    /** The constant zero. Operations on it leave no node in the graph. */
    public static final Wire ZERO = new Wire(-1, false);

    final int node;
    final boolean negated;

    Wire(int node, boolean negated) {
        this.node = node;
        this.negated = negated;
    }

    /** Returns this value with the opposite sign. */
    public Wire negate() {
        return isZero() ? this : new Wire(node, !negated);
    }

    boolean isZero() {
        return node < 0;
    }
}
