package io.dyad.transforms.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The nodes between two places where a graph is exactly as wide as its input: a butterfly, a lifting step or some
 * larger knot. All wires are positions of nodes.
 *
 * @param consumed the wires that end in this step
 * @param borrowed the wires that it reads and that live on
 * @param produced the wires that replace the consumed ones
 * @param matrix each produced wire in terms of the consumed wires, then the borrowed ones
 */
@SuppressWarnings("ArrayRecordComponent") // Private to the package, and never compared.
record Step(List<Integer> consumed, List<Integer> borrowed, List<Integer> produced, double[][] matrix) {
    /** Cuts a graph into the smallest steps that the order of its nodes allows. */
    static List<Step> split(FlowGraph graph) {
        List<Node> nodes = graph.nodes();
        int[] lastUse = lastUses(graph);
        double[][] forms = new double[nodes.size()][];
        List<Step> steps = new ArrayList<>();
        int start = graph.size();
        int extraWires = 0;
        for (int i = start; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            extraWires += lastUse[node.left()] == i ? 0 : 1;
            extraWires -= node.right() != node.left() && lastUse[node.right()] == i ? 1 : 0;
            if (extraWires < 0) {
                throw singular();
            }
            if (extraWires == 0) {
                steps.add(between(nodes, lastUse, forms, start, i + 1));
                start = i + 1;
            }
        }
        if (extraWires != 0) {
            throw singular();
        }
        return steps;
    }

    static IllegalArgumentException singular() {
        return new IllegalArgumentException("the transform is singular, so it has no inverse");
    }

    private static int[] lastUses(FlowGraph graph) {
        List<Node> nodes = graph.nodes();
        int[] lastUse = new int[nodes.size()];
        for (int i = graph.size(); i < nodes.size(); i++) {
            lastUse[nodes.get(i).left()] = i;
            lastUse[nodes.get(i).right()] = i;
        }
        for (int k = 0; k < graph.size(); k++) {
            if (lastUse[graph.output(k)] == nodes.size()) {
                throw singular();
            }
            lastUse[graph.output(k)] = nodes.size();
        }
        for (int input = 0; input < graph.size(); input++) {
            if (lastUse[input] == 0) {
                throw singular();
            }
        }
        return lastUse;
    }

    private static Step between(List<Node> nodes, int[] lastUse, double[][] forms, int start, int end) {
        Set<Integer> consumed = new LinkedHashSet<>();
        Set<Integer> borrowed = new LinkedHashSet<>();
        List<Integer> produced = new ArrayList<>();
        for (int i = start; i < end; i++) {
            for (int wire : new int[] {nodes.get(i).left(), nodes.get(i).right()}) {
                if (wire < start) {
                    (lastUse[wire] < end ? consumed : borrowed).add(wire);
                }
            }
            if (lastUse[i] >= end) {
                produced.add(i);
            }
        }

        List<Integer> read = new ArrayList<>(consumed);
        read.addAll(borrowed);
        for (int i = 0; i < read.size(); i++) {
            forms[read.get(i)] = LinearForms.unit(read.size(), i);
        }
        LinearForms.propagate(nodes, forms, start, end);
        double[][] matrix = new double[produced.size()][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = forms[produced.get(i)];
        }
        return new Step(List.copyOf(consumed), List.copyOf(borrowed), produced, matrix);
    }
}
