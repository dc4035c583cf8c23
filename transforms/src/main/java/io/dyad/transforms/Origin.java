package io.dyad.transforms;

import io.dyad.transforms.graph.FlowGraph;
import java.util.function.IntFunction;

/** Where one size of a {@link Transform} comes from. */
sealed interface Origin {
    /** A graph of its own, which the source returns for the size. */
    record Given(IntFunction<FlowGraph> source) implements Origin {}

    /** The symmetric rows of the next larger size. */
    record EvenHalf() implements Origin {}

    /** The next smaller size, scaled. */
    record Doubled(Scaling scaling) implements Origin {}
}
