package io.dyad.transforms.graph;

import java.util.List;

/**
 * The cost of one pass through a graph. Negations are free, and so is an exact shift that only leads to an output,
 * because the diagonal Σ absorbs it.
 *
 * @param additions additions and subtractions
 * @param shifts products with a power of two
 * @param multiplications products with any other constant
 */
public record OperationCount(int additions, int shifts, int multiplications) {
    static OperationCount of(List<Node> nodes) {
        int additions = 0;
        int shifts = 0;
        int multiplications = 0;
        boolean[] feedsWork = new boolean[nodes.size()];
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.kind() == Node.Kind.INPUT) {
                continue;
            }
            if (node.kind() != Node.Kind.SCALE) {
                additions++;
            } else if (!Dyadic.isPowerOfTwo(node.weight())) {
                multiplications++;
            } else if (node.rounding() == Rounding.EXACT && !feedsWork[i]) {
                continue;
            } else if (Math.abs(node.weight()) != 1) {
                shifts++;
            }
            feedsWork[node.left()] = true;
            feedsWork[node.right()] = true;
        }
        return new OperationCount(additions, shifts, multiplications);
    }
}
