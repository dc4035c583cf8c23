package io.dyad.transforms;

import io.dyad.transforms.catalogue.EvenOdd;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.kernel.BlockPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A named family of flow graphs, one for each size. Graphs and plans are derived when first asked for and then kept,
 * with their compiled kernels, so keep the instance while you use it. It is safe to share between threads.
 */
public final class Transform {
    /** Every size that a transform can have. */
    public static final List<Integer> SIZES = List.of(4, 8, 16, 32, 64);

    private final String name;
    private final List<Integer> sizes;
    private final IntFunction<FlowGraph> source;
    private final Map<Integer, FlowGraph> graphs = new HashMap<>();
    private final Map<List<Integer>, BlockPlan> plans = new HashMap<>();

    Transform(String name, List<Integer> sizes, IntFunction<FlowGraph> source) {
        this.name = name;
        this.sizes = List.copyOf(sizes);
        this.source = source;
    }

    /**
     * Returns the family of a base. Larger sizes come from the scalings, one for each doubling with the last
     * repeated. Smaller sizes are the base's even halves, as far as it has them.
     */
    public static Transform scaled(String name, FlowGraph base, List<? extends Scaling> scalings) {
        if (!SIZES.contains(base.size())) {
            throw new IllegalArgumentException("a base has 4, 8, 16, 32 or 64 points, not " + base.size());
        }
        if (scalings.isEmpty()) {
            throw new IllegalArgumentException("a scaled transform needs at least one scaling");
        }
        List<FlowGraph> halves = new ArrayList<>(List.of(base));
        while (halves.get(0).size() > SIZES.get(0) && EvenOdd.hasEvenHalf(halves.get(0))) {
            halves.add(0, EvenOdd.evenHalf(halves.get(0)));
        }
        List<Integer> sizes = SIZES.subList(SIZES.indexOf(halves.get(0).size()), SIZES.size());
        List<Scaling> doublings = List.copyOf(scalings);
        return new Transform(
                name,
                sizes,
                size -> size < base.size() ? halves.get(sizes.indexOf(size)) : grow(base, doublings, size));
    }

    private static FlowGraph grow(FlowGraph base, List<Scaling> scalings, int size) {
        FlowGraph graph = base;
        for (int doubling = 0; graph.size() < size; doubling++) {
            graph = scalings.get(Math.min(doubling, scalings.size() - 1)).doubled(graph);
        }
        return graph;
    }

    /** Returns the name; for a built-in transform, its one canonical spelling. */
    public String name() {
        return name;
    }

    /** Returns the sizes that this transform has, smallest first. */
    public List<Integer> sizes() {
        return sizes;
    }

    /**
     * Returns the one-dimensional forward graph.
     *
     * @throws IllegalArgumentException if the transform lacks that size
     */
    public synchronized FlowGraph graph(int size) {
        FlowGraph graph = graphs.get(size);
        if (graph == null) {
            if (!sizes.contains(size)) {
                throw new IllegalArgumentException(name + " has no " + size + "-point transform; its sizes are "
                        + sizes.toString().replaceAll("[\\[\\]]", ""));
            }
            graph = source.apply(size);
            graphs.put(size, graph);
        }
        return graph;
    }

    /**
     * Returns the two-dimensional integer transform for differences of samples of the given depth.
     *
     * @throws IllegalArgumentException if the transform lacks that size, is singular or overflows 32 bits
     */
    public synchronized BlockPlan plan(int size, int bitDepth) {
        List<Integer> key = List.of(size, bitDepth);
        BlockPlan plan = plans.get(key);
        if (plan == null) {
            plan = BlockPlan.of(graph(size), bitDepth);
            plans.put(key, plan);
        }
        return plan;
    }

    @Override
    public String toString() {
        return name;
    }
}
