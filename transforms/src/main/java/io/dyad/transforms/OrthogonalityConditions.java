package io.dyad.transforms;

import io.dyad.transforms.graph.FlowGraph;
import java.util.Arrays;

/**
 * The conditions of the paper's Proposition 2 for one doubling. Together they suffice for an orthogonal result, but a
 * result can be orthogonal without them.
 *
 * @param halfIsOrthogonal (i) T·Tᵀ is diagonal, for the transform T of half the size
 * @param beforeIsScaledOrthogonal (ii) Ĝ·Ĝᵀ is a multiple of the identity
 * @param afterIsPermutation (iii) B̂ is a generalised permutation: each row and column has one entry
 */
public record OrthogonalityConditions(
        boolean halfIsOrthogonal, boolean beforeIsScaledOrthogonal, boolean afterIsPermutation) {
    private static final double TOLERANCE = 1e-12;

    static OrthogonalityConditions of(FlowGraph half, Scaling scaling) {
        FlowGraph before = scaling.before(half.size());
        FlowGraph after = scaling.after(half.size());
        return new OrthogonalityConditions(
                half.isOrthogonal(),
                before.isOrthogonal() && hasRowsOfOneLength(before.matrix()),
                after.isOrthogonal() && Arrays.stream(after.matrix()).allMatch(row -> entries(row) == 1));
    }

    /** Returns whether all three hold. */
    public boolean hold() {
        return halfIsOrthogonal && beforeIsScaledOrthogonal && afterIsPermutation;
    }

    private static boolean hasRowsOfOneLength(double[][] matrix) {
        return Arrays.stream(matrix).allMatch(row -> Math.abs(energy(row) / energy(matrix[0]) - 1) < TOLERANCE);
    }

    private static double energy(double[] row) {
        return Arrays.stream(row).map(entry -> entry * entry).sum();
    }

    private static long entries(double[] row) {
        return Arrays.stream(row).filter(entry -> entry != 0).count();
    }
}
