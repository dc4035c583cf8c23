package io.dyad.transforms.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * Assembles a {@link FlowGraph}. Nodes keep the order of the calls. Finish each butterfly or lifting step before
 * starting the next: the inverse of a graph that is not orthogonal is derived step by step, and is then as cheap as
 * the graph itself.
 */
public final class GraphBuilder {
    /** Keeps the product of a weight's digits and 15 bits of a wire inside 32 bits. */
    private static final long MAX_WEIGHT_DIGITS = 3 << Node.WEIGHT_FRACTION_BITS;

    private static final int MAX_WEIGHT_EXPONENT = 30;

    private final int size;
    private final List<Node> nodes = new ArrayList<>();

    /** Starts a graph with the given number of inputs and outputs. */
    public GraphBuilder(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("a graph needs at least one input, not " + size);
        }
        this.size = size;
        for (int i = 0; i < size; i++) {
            nodes.add(new Node(Node.Kind.INPUT, i, i, 1, Rounding.EXACT));
        }
    }

    /** Returns the inputs, in a new array. */
    public Wire[] inputs() {
        Wire[] inputs = new Wire[size];
        for (int i = 0; i < size; i++) {
            inputs[i] = new Wire(i, false);
        }
        return inputs;
    }

    /** Returns {@code left + right}. */
    public Wire add(Wire left, Wire right) {
        if (left.isZero() || right.isZero()) {
            return left.isZero() ? right : left;
        }
        if (left.negated == right.negated) {
            return append(new Node(Node.Kind.ADD, left.node, right.node, 1, Rounding.EXACT), left.negated);
        }
        Wire plus = left.negated ? right : left;
        Wire minus = left.negated ? left : right;
        return append(new Node(Node.Kind.SUBTRACT, plus.node, minus.node, 1, Rounding.EXACT), false);
    }

    /** Returns {@code left - right}. */
    public Wire subtract(Wire left, Wire right) {
        return add(left, right.negate());
    }

    /** Returns the sum of the terms, as a balanced tree so that hardware gets few adder levels. */
    public Wire sum(List<Wire> terms) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? Wire.ZERO : terms.get(0);
        }
        int half = (terms.size() + 1) / 2;
        return add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }

    /** Returns exactly {@code weight * source}, for a weight that is a small integer times a power of two. */
    public Wire scale(Wire source, double weight) {
        return scale(source, weight, Rounding.EXACT);
    }

    /**
     * Returns {@code weight * source}, rounded to an integer as asked.
     *
     * @throws IllegalArgumentException if 32-bit arithmetic cannot hold the weight
     */
    public Wire scale(Wire source, double weight, Rounding rounding) {
        if (source.isZero() || weight == 0) {
            return Wire.ZERO;
        }
        double signed = source.negated ? -weight : weight;
        if (rounding != Rounding.EXACT) {
            return appendScale(source.node, signed, rounding, false);
        }
        if (Math.abs(signed) == 1) {
            return new Wire(source.node, signed < 0);
        }
        return appendScale(source.node, Math.abs(signed), rounding, signed < 0);
    }

    /** Rounds first and applies all signs afterwards, which saves a negation where either order will do. */
    Wire scaleKeepingSign(Wire source, double weight, Rounding rounding) {
        Wire product = scale(source.negated ? source.negate() : source, Math.abs(weight), rounding);
        return source.negated == (weight < 0) ? product : product.negate();
    }

    /** Copies another graph into this one, on the given inputs, and returns its outputs. */
    public Wire[] apply(FlowGraph graph, Wire... inputs) {
        if (inputs.length != graph.size()) {
            throw new IllegalArgumentException("the graph takes " + graph.size() + " inputs, not " + inputs.length);
        }
        Wire[] wires = new Wire[graph.nodes().size()];
        for (int i = 0; i < wires.length; i++) {
            Node node = graph.nodes().get(i);
            wires[i] = switch (node.kind()) {
                case INPUT -> inputs[i];
                case ADD -> add(wires[node.left()], wires[node.right()]);
                case SUBTRACT -> subtract(wires[node.left()], wires[node.right()]);
                case SCALE -> scale(wires[node.left()], node.weight(), node.rounding());
            };
        }
        Wire[] outputs = new Wire[graph.size()];
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = wires[graph.output(k)];
        }
        return outputs;
    }

    /** Returns the graph with these outputs, without the nodes that none of them needs. */
    public FlowGraph build(Wire... outputs) {
        if (outputs.length != size) {
            throw new IllegalArgumentException("the graph needs " + size + " outputs, not " + outputs.length);
        }
        int[] uses = countUses(outputs);
        List<Node> kept = new ArrayList<>();
        int[] position = new int[nodes.size()];
        for (int i = 0; i < nodes.size(); i++) {
            if (i < size || uses[i] > 0) {
                Node node = nodes.get(i);
                position[i] = kept.size();
                kept.add(node.withOperands(position[node.left()], position[node.right()]));
            }
        }
        int[] outputNodes = new int[size];
        for (int k = 0; k < size; k++) {
            int node = position[outputs[k].node];
            outputNodes[k] = outputs[k].negated ? negate(kept, node, uses[outputs[k].node]) : node;
        }
        return new FlowGraph(kept, outputNodes);
    }

    private int[] countUses(Wire[] outputs) {
        int[] uses = new int[nodes.size()];
        for (int k = 0; k < size; k++) {
            if (outputs[k].isZero()) {
                throw new IllegalArgumentException("output " + k + " is always zero");
            }
            uses[outputs[k].node]++;
        }
        for (int i = nodes.size() - 1; i >= size; i--) {
            if (uses[i] > 0) {
                uses[nodes.get(i).left()]++;
                uses[nodes.get(i).right()]++;
            }
        }
        return uses;
    }

    private static int negate(List<Node> nodes, int position, int uses) {
        Node node = nodes.get(position);
        if (node.kind() == Node.Kind.SUBTRACT && uses == 1) {
            nodes.set(position, node.withOperands(node.right(), node.left()));
            return position;
        }
        nodes.add(new Node(Node.Kind.SCALE, position, position, -1, Rounding.EXACT));
        return nodes.size() - 1;
    }

    private Wire appendScale(int source, double weight, Rounding rounding, boolean negated) {
        Node node = new Node(Node.Kind.SCALE, source, source, weight, rounding);
        double fixed = node.fixedWeight();
        // Zero, infinity and NaN all have an exponent far outside the limit.
        if (Math.abs(Math.getExponent(fixed)) > MAX_WEIGHT_EXPONENT
                || Math.abs(Dyadic.oddPart(fixed)) > MAX_WEIGHT_DIGITS) {
            throw new IllegalArgumentException("the weight " + weight + " is not a small integer times a power of two");
        }
        return append(node, negated);
    }

    private Wire append(Node node, boolean negated) {
        nodes.add(node);
        return new Wire(nodes.size() - 1, negated);
    }
}
