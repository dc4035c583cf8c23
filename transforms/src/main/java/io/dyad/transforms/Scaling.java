package io.dyad.transforms;

import io.dyad.transforms.catalogue.EvenOdd;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Wire;

/**
 * A way to make a 2N-point transform from an N-point one T, after Hou's factorisation of the DCT-II:
 *
 * <pre>
 * T₂ₙ = P · diag(I, B̂) · diag(T, T) · diag(I, Ĝ) · [I Ī; Ī −I]
 * </pre>
 *
 * <p>P is the perfect shuffle and Ī the counter-identity. {@link ScalingMethod} has the paper's choices of B̂ and Ĝ.
 */
public interface Scaling {
    /** Returns B̂, which follows the odd half's transform of the given size. */
    FlowGraph after(int size);

    /** Returns Ĝ, which precedes the odd half's transform of the given size. */
    FlowGraph before(int size);

    /** Returns whether B̂ and Ĝ exist at the given size. */
    default boolean covers(int size) {
        return true;
    }

    /** Returns the transform of twice the size. */
    default FlowGraph doubled(FlowGraph half) {
        int size = half.size();
        GraphBuilder builder = new GraphBuilder(2 * size);
        EvenOdd halves = new EvenOdd(builder, builder.inputs());
        Wire[] differences = halves.differences();
        Wire[] fromCentre = new Wire[size];
        for (int n = 0; n < size; n++) {
            fromCentre[n] = differences[size - 1 - n];
        }
        Wire[] even = builder.apply(half, halves.sums());
        Wire[] odd = builder.apply(after(size), builder.apply(half, builder.apply(before(size), fromCentre)));
        return builder.build(EvenOdd.interleave(even, odd));
    }
}
