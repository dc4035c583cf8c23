package io.dyad.transforms.search;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Node;
import io.dyad.transforms.graph.Wire;
import java.util.Arrays;
import java.util.List;

/**
 * Removes negations, each of which costs an adder in hardware, by letting wires carry the negative of their value. An
 * adder can give either sign as long as it need not negate both operands. The matrix stays the same, but a shift on
 * a negated wire rounds the other way.
 */
final class Signs {
    private final List<Node> nodes;

    /** For each node, whether its wire carries the value (1), its negative (−1) or is still free (0). */
    private final int[] signs;

    private Signs(FlowGraph graph) {
        nodes = graph.nodes();
        signs = new int[nodes.size()];
        Arrays.fill(signs, 0, graph.size(), 1);
    }

    static FlowGraph absorbed(FlowGraph graph) {
        Signs chosen = new Signs(graph);
        for (int k = 0; k < graph.size(); k++) {
            chosen.demand(graph.output(k), 1);
        }
        return chosen.rebuild(graph);
    }

    /** Gives a node the sign if an operand can be made to allow it, and otherwise the opposite sign. */
    private boolean demand(int position, int sign) {
        if (signs[position] == 0) {
            Node node = nodes.get(position);
            boolean possible = demand(node.left(), sign * leftSign(node))
                    || (node.kind() != Node.Kind.SCALE && demand(node.right(), sign * rightSign(node)));
            signs[position] = possible ? sign : -sign;
        }
        return signs[position] == sign;
    }

    private FlowGraph rebuild(FlowGraph graph) {
        GraphBuilder builder = new GraphBuilder(graph.size());
        Wire[] wires = Arrays.copyOf(builder.inputs(), nodes.size());
        for (int i = graph.size(); i < wires.length; i++) {
            Node node = nodes.get(i);
            int left = signs[node.left()] * leftSign(node);
            int right = signs[node.right()] * rightSign(node);
            signs[i] = signs[i] == 0 ? left : signs[i];
            wires[i] = node.kind() == Node.Kind.SCALE
                    ? builder.scale(wires[node.left()], Math.abs(node.weight()), node.rounding())
                    : builder.add(
                            signed(wires[node.left()], signs[i] * left), signed(wires[node.right()], signs[i] * right));
        }
        Wire[] outputs = new Wire[graph.size()];
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = signed(wires[graph.output(k)], signs[graph.output(k)]);
        }
        return builder.build(outputs);
    }

    private static int leftSign(Node node) {
        return node.weight() < 0 ? -1 : 1;
    }

    private static int rightSign(Node node) {
        return node.kind() == Node.Kind.SUBTRACT ? -1 : 1;
    }

    private static Wire signed(Wire wire, int sign) {
        return sign < 0 ? wire.negate() : wire;
    }
}
