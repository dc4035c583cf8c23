package io.dyad.transforms.catalogue;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The split into symmetric and antisymmetric halves that every DCT-like transform starts with. */
public final class EvenOdd {
    private final Wire[] sums;
    private final Wire[] differences;

    /** Adds the butterflies {@code x[n] ± x[last - n]}. */
    public EvenOdd(GraphBuilder builder, Wire[] x) {
        sums = new Wire[x.length / 2];
        differences = new Wire[x.length / 2];
        for (int n = 0; n < sums.length; n++) {
            sums[n] = builder.add(x[n], x[x.length - 1 - n]);
            differences[n] = builder.subtract(x[n], x[x.length - 1 - n]);
        }
    }

    /** Returns the sums, outermost pair first. */
    public Wire[] sums() {
        return sums.clone();
    }

    /** Returns the differences, outermost pair first. */
    public Wire[] differences() {
        return differences.clone();
    }

    /** Returns the perfect shuffle of two halves. */
    public static Wire[] interleave(Wire[] even, Wire[] odd) {
        Wire[] all = new Wire[2 * even.length];
        for (int k = 0; k < even.length; k++) {
            all[2 * k] = even[k];
            all[2 * k + 1] = odd[k];
        }
        return all;
    }

    /** Returns whether exactly half of a graph's rows are symmetric, so that it has an {@link #evenHalf}. */
    public static boolean hasEvenHalf(FlowGraph graph) {
        return 2 * symmetricRows(graph).size() == graph.size();
    }

    /** Returns the transform of half the size that the symmetric rows of a graph form. */
    public static FlowGraph evenHalf(FlowGraph graph) {
        GraphBuilder builder = new GraphBuilder(graph.size() / 2);
        Wire[] padded = Arrays.copyOf(builder.inputs(), graph.size());
        Arrays.fill(padded, graph.size() / 2, graph.size(), Wire.ZERO);
        Wire[] outputs = builder.apply(graph, padded);
        List<Wire> even = new ArrayList<>();
        for (int row : symmetricRows(graph)) {
            even.add(outputs[row]);
        }
        return builder.build(even.toArray(new Wire[0]));
    }

    private static List<Integer> symmetricRows(FlowGraph graph) {
        double[][] matrix = graph.matrix();
        List<Integer> rows = new ArrayList<>();
        for (int k = 0; k < matrix.length; k++) {
            boolean symmetric = true;
            for (int n = 0; n < matrix.length / 2; n++) {
                symmetric &= matrix[k][n] == matrix[k][matrix.length - 1 - n];
            }
            if (symmetric) {
                rows.add(k);
            }
        }
        return rows;
    }
}
