package io.dyad.bench.design;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.Node;
import io.dyad.transforms.graph.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Places a graph's inputs and adders on a grid, as the literature draws them: an adder takes over the lane of an
 * operand that ends in it, so that butterflies cross and lifting steps fall onto a straight line. Products are no
 * places of their own, but weights on the arrows.
 */
final class GraphLayout {
    /** From an input or adder, with all the products on the way. */
    record Arrow(int from, double weight, boolean rounds) {}

    private final FlowGraph graph;
    private final int[] columns;
    private final int[] lanes;

    /** For each input and adder, the column of the last arrow that leaves it. */
    private final int[] ends;

    /** For each lane, the node that is on it last. */
    private final List<Integer> holders = new ArrayList<>();

    private final List<Integer> adders = new ArrayList<>();
    private final int outputColumn;

    GraphLayout(FlowGraph graph) {
        this.graph = graph;
        int count = graph.nodes().size();
        columns = new int[count];
        lanes = new int[count];
        ends = new int[count];
        for (int i = 0; i < count; i++) {
            if (i < graph.size()) {
                lanes[i] = i;
                holders.add(i);
            } else if (graph.nodes().get(i).kind() != Node.Kind.SCALE) {
                adders.add(i);
            }
        }
        chooseColumns();
        outputColumn = Arrays.stream(columns).max().orElse(0) + 1;
        for (int k = 0; k < graph.size(); k++) {
            ends[output(k).from] = outputColumn;
        }
        adders.sort((first, second) -> columns[first] - columns[second]);
        adders.forEach(this::chooseLane);
    }

    /** An adder waits for the other readers of an operand that it reads last, so that it can have that lane. */
    private void chooseColumns() {
        int[] lastReader = new int[columns.length];
        adders.forEach(adder -> arrowsInto(adder).forEach(arrow -> lastReader[arrow.from] = adder));
        for (int adder : adders) {
            for (Arrow arrow : arrowsInto(adder)) {
                int free = lastReader[arrow.from] == adder ? ends[arrow.from] : 0;
                columns[adder] = Math.max(columns[adder], Math.max(columns[arrow.from] + 1, free));
            }
            arrowsInto(adder).forEach(arrow -> ends[arrow.from] = Math.max(ends[arrow.from], columns[adder]));
        }
    }

    private void chooseLane(int adder) {
        int best = holders.size();
        double leastCost = Double.MAX_VALUE;
        for (int lane = 0; lane < holders.size(); lane++) {
            if (ends[holders.get(lane)] <= columns[adder] && cost(adder, lane) < leastCost) {
                best = lane;
                leastCost = cost(adder, lane);
            }
        }
        if (best == holders.size()) {
            holders.add(adder);
        }
        holders.set(best, adder);
        lanes[adder] = best;
    }

    /** Prefers the lane of an operand without a weight, then that of one with, then the nearest. */
    private double cost(int adder, int lane) {
        return arrowsInto(adder).stream()
                .mapToDouble(arrow -> Math.abs(lanes[arrow.from] - lane) + (Math.abs(arrow.weight) == 1 ? 0 : 0.5))
                .min()
                .orElseThrow();
    }

    List<Integer> adders() {
        return adders;
    }

    List<Arrow> arrowsInto(int adder) {
        Node node = graph.nodes().get(adder);
        return List.of(arrow(node.left(), 1), arrow(node.right(), node.kind() == Node.Kind.SUBTRACT ? -1 : 1));
    }

    Arrow output(int index) {
        return arrow(graph.output(index), 1);
    }

    private Arrow arrow(int position, double sign) {
        int from = position;
        double weight = sign;
        boolean rounds = false;
        while (graph.nodes().get(from).kind() == Node.Kind.SCALE) {
            Node node = graph.nodes().get(from);
            weight *= node.weight();
            rounds |= node.rounding() != Rounding.EXACT;
            from = node.left();
        }
        return new Arrow(from, weight, rounds);
    }

    int column(int node) {
        return columns[node];
    }

    int lane(int node) {
        return lanes[node];
    }

    /** Returns the column up to which a node's value runs along its lane. */
    int end(int node) {
        return Math.max(columns[node], ends[node] - 1);
    }

    int outputColumn() {
        return outputColumn;
    }

    int laneCount() {
        return holders.size();
    }
}
