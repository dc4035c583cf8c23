package io.dyad.transforms.catalogue;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Wire;
import java.util.ArrayList;
import java.util.List;

/** The core transform of H.265 as partial butterflies: the even half recurses and the odd half is a full product. */
public final class Hevc {
    /** The largest size that the standard defines. */
    public static final int LARGEST_SIZE = 32;

    /** The standard's integers for 64·√2·cos(jπ/64), except that entry 0 is the DC row's. */
    private static final int[] COSINES = {
        64, 90, 90, 90, 89, 88, 87, 85, 83, 82, 80, 78, 75, 73, 70, 67, 64, 61, 57, 54, 50, 46, 43, 38, 36, 31, 25, 22,
        18, 13, 9, 4, 0
    };

    private Hevc() {}

    /** Returns the graph for a size of 4, 8, 16 or 32. */
    public static FlowGraph graph(int size) {
        GraphBuilder builder = new GraphBuilder(size);
        return builder.build(transform(builder, builder.inputs()));
    }

    private static Wire[] transform(GraphBuilder builder, Wire[] x) {
        if (x.length == 1) {
            return new Wire[] {builder.scale(x[0], COSINES[0])};
        }
        EvenOdd halves = new EvenOdd(builder, x);
        Wire[] even = transform(builder, halves.sums());
        Wire[] differences = halves.differences();
        Wire[] odd = new Wire[differences.length];
        for (int k = 0; k < odd.length; k++) {
            List<Wire> products = new ArrayList<>();
            for (int n = 0; n < odd.length; n++) {
                int angle = (2 * k + 1) * (2 * n + 1) * (LARGEST_SIZE / x.length);
                products.add(builder.scale(differences[n], cosine(angle)));
            }
            odd[k] = builder.sum(products);
        }
        return EvenOdd.interleave(even, odd);
    }

    private static int cosine(int angle) {
        int halfTurn = 2 * LARGEST_SIZE;
        int folded = halfTurn - Math.abs(angle % (2 * halfTurn) - halfTurn);
        return folded <= LARGEST_SIZE ? COSINES[folded] : -COSINES[halfTurn - folded];
    }
}
