package io.dyad.transforms.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Cuts a routine into methods that the JIT compiles well. HotSpot never compiles a method of over 8000 bytes, and
 * gives up on Vector API calls far earlier, after which every vector is boxed and the code runs many times slower.
 *
 * <p>A value that a later method needs is spilled to the scratch array; a loaded one is simply loaded again.
 */
final class Schedule {
    private static final int NOT_SPILLED = -1;

    private final List<Routine.Step> steps;
    private final List<List<Integer>> methods = new ArrayList<>();
    private final int[] spillSlots;
    private int spillCount;

    Schedule(List<Routine.Step> steps, Dialect dialect) {
        this.steps = steps;
        int[] costs = costs(dialect);
        int total = 0;
        for (int cost : costs) {
            total += cost;
        }
        int methodCount = (total - 1) / dialect.budget() + 1;
        int[] methodOf = new int[steps.size()];
        long spent = 0;
        for (int step : order()) {
            methodOf[step] = (int) (spent * methodCount / total);
            while (methods.size() <= methodOf[step]) {
                methods.add(new ArrayList<>());
            }
            methods.get(methodOf[step]).add(step);
            spent += costs[step];
        }
        spillSlots = new int[steps.size()];
        Arrays.fill(spillSlots, NOT_SPILLED);
        for (int step = 0; step < steps.size(); step++) {
            for (int operand : steps.get(step).operands()) {
                if (methodOf[operand] != methodOf[step] && !isLoad(operand) && !isSpilled(operand)) {
                    spillSlots[operand] = spillCount++;
                }
            }
        }
    }

    /** Keeps the routine's order, which finishes one half of a graph before the other, but loads late and stores early. */
    private List<Integer> order() {
        List<Deque<Integer>> stores = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            stores.add(new ArrayDeque<>(1));
            if (steps.get(step) instanceof Routine.Store store) {
                stores.get(isLoad(store.value()) ? step : store.value()).add(step);
            }
        }
        List<Integer> order = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            if (!isLoad(step) && !(steps.get(step) instanceof Routine.Store)) {
                order.add(step);
            }
            order.addAll(stores.get(step));
        }
        return order;
    }

    /** Charges a load to the step that first uses it. */
    private int[] costs(Dialect dialect) {
        int[] costs = new int[steps.size()];
        for (int step = 0; step < costs.length; step++) {
            costs[step] = dialect.cost(steps.get(step));
            for (int operand : steps.get(step).operands()) {
                if (isLoad(operand)) {
                    costs[step] += costs[operand];
                    costs[operand] = 0;
                }
            }
        }
        return costs;
    }

    private boolean isLoad(int step) {
        return steps.get(step) instanceof Routine.Load;
    }

    /** Returns the steps of each method, without the loads. */
    List<List<Integer>> methods() {
        return methods;
    }

    boolean isSpilled(int value) {
        return spillSlots[value] != NOT_SPILLED;
    }

    int spillSlot(int value) {
        return spillSlots[value];
    }

    int spillCount() {
        return spillCount;
    }
}
