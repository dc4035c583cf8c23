package io.dyad.hdl.circuit;

import io.dyad.hdl.circuit.Draft.Round;
import io.dyad.hdl.circuit.Draft.Sum;
import io.dyad.hdl.circuit.Draft.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Chooses the sums that are computed with the opposite sign. An adder gives a + b, a − b and b − a at one price, but
 * −a − b, or the wrong sign at an output or a rounding, costs a negation. Avoiding those is a small satisfiability
 * problem, which a seeded random walk solves.
 */
final class Polarities {
    private static final int FLIPS = 50_000;

    /** A negation is needed unless one of the values reaches the owner as a positive; an owner of −1 is fixed. */
    private record Demand(int owner, List<Value> values) {}

    private final List<Draft.Node> nodes;
    private final List<Demand> demands = new ArrayList<>();
    private final List<List<Integer>> demandsOfNode = new ArrayList<>();
    private final BitSet inverted = new BitSet();
    private final BitSet unmet = new BitSet();

    private Polarities(Draft draft) {
        nodes = draft.nodes();
        for (int node = 0; node < nodes.size(); node++) {
            demandsOfNode.add(new ArrayList<>());
            if (nodes.get(node) instanceof Sum sum) {
                inverted.set(node, isNegative(sum.left()) && isNegative(sum.right()));
                add(new Demand(node, List.of(sum.left(), sum.right())));
            } else if (nodes.get(node) instanceof Round round) {
                add(new Demand(-1, List.of(round.source())));
            }
        }
        draft.outputs().forEach(output -> add(new Demand(-1, List.of(output))));
    }

    /** Returns the nodes to invert. */
    static BitSet choose(Draft draft) {
        return new Polarities(draft).search();
    }

    private void add(Demand demand) {
        unmet.set(demands.size(), !isMet(demand));
        freeNodes(demand).forEach(node -> demandsOfNode.get(node).add(demands.size()));
        demands.add(demand);
    }

    private BitSet search() {
        Random random = new Random(0);
        BitSet best = (BitSet) inverted.clone();
        int fewest = unmet.cardinality();
        for (int flips = 0; flips < FLIPS && fewest > 0; flips++) {
            int next = unmet.nextSetBit(random.nextInt(demands.size()));
            List<Integer> choices = freeNodes(demands.get(next < 0 ? unmet.nextSetBit(0) : next));
            if (choices.isEmpty()) {
                continue;
            }
            int node = choices.get(random.nextInt(choices.size()));
            int before = unmet.cardinality();
            flip(node);
            // A step uphill is seldom kept, or the walk would break demands faster than it mends them.
            if (unmet.cardinality() > before && random.nextInt(16) > 0) {
                flip(node);
            } else if (unmet.cardinality() < fewest) {
                fewest = unmet.cardinality();
                best = (BitSet) inverted.clone();
            }
        }
        return best;
    }

    private void flip(int node) {
        inverted.flip(node);
        for (int demand : demandsOfNode.get(node)) {
            unmet.set(demand, !isMet(demands.get(demand)));
        }
    }

    private List<Integer> freeNodes(Demand demand) {
        List<Integer> free = new ArrayList<>();
        if (demand.owner() >= 0) {
            free.add(demand.owner());
        }
        for (Value value : demand.values()) {
            if (nodes.get(value.node()) instanceof Sum) {
                free.add(value.node());
            }
        }
        return free;
    }

    private boolean isMet(Demand demand) {
        boolean wantsNegative = demand.owner() >= 0 && inverted.get(demand.owner());
        for (Value value : demand.values()) {
            if (isNegative(value) == wantsNegative) {
                return true;
            }
        }
        return false;
    }

    private boolean isNegative(Value value) {
        return value.negative() != inverted.get(value.node());
    }
}
