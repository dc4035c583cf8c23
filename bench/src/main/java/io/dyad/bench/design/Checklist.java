package io.dyad.bench.design;

import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.transforms.OrthogonalityConditions;
import io.dyad.transforms.Transform;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.OperationCount;
import java.util.ArrayList;
import java.util.List;

/** Whether a transform is orthogonal, cheap to invert and narrow enough for the codec, at each of its sizes. */
public final class Checklist {
    private static final List<Integer> DEPTHS = List.of(12, 11, 10, 9, 8);

    private Checklist() {}

    /** Returns a row for each size. */
    public static Table of(Transform transform) {
        Table table = new Table("Size", "Forward", "Inverse", "Sample bits", "Orthogonal", "Proposition 2");
        for (int size : transform.sizes()) {
            FlowGraph graph = transform.graph(size);
            table.add(
                    Cell.number(size),
                    Cell.text(cost(graph)),
                    Cell.text(cost(graph.inverse().graph())),
                    Cell.text(deepestSamples(transform, size)),
                    Cell.text(graph.isOrthogonal() ? "yes" : "no"),
                    Cell.text(transform
                            .orthogonalityConditions(size)
                            .map(Checklist::verdict)
                            .orElse("not scaled")));
        }
        return table;
    }

    /** Returns additions, shifts and multiplications in short, such as {@code 24+ 6<<}. */
    public static String cost(FlowGraph graph) {
        OperationCount cost = graph.cost();
        return cost.additions() + "+"
                + (cost.shifts() == 0 ? "" : " " + cost.shifts() + "<<")
                + (cost.multiplications() == 0 ? "" : " " + cost.multiplications() + "*");
    }

    /** Returns "holds", or each condition that fails. */
    public static String verdict(OrthogonalityConditions conditions) {
        List<String> failures = new ArrayList<>();
        if (!conditions.halfIsOrthogonal()) {
            failures.add("(i) the half-size T is not orthogonal");
        }
        if (!conditions.beforeIsScaledOrthogonal()) {
            failures.add("(ii) G*G' is no multiple of I");
        }
        if (!conditions.afterIsPermutation()) {
            failures.add("(iii) B is no generalised permutation");
        }
        return conditions.hold() ? "holds" : "fails: " + String.join(", ", failures);
    }

    private static String deepestSamples(Transform transform, int size) {
        for (int depth : DEPTHS) {
            if (fits(transform, size, depth)) {
                return "up to " + depth;
            }
        }
        return "none: too wide";
    }

    private static boolean fits(Transform transform, int size, int depth) {
        try {
            transform.plan(size, depth);
            return true;
        } catch (IllegalArgumentException tooWide) {
            return false;
        }
    }
}
