package io.dyad.transforms;

import io.dyad.transforms.graph.FlowGraph;
import java.util.Map;
import java.util.Objects;

/** A user's B̂ and Ĝ, by size. A factor that is given for no size is the identity. */
record OwnScaling(Map<Integer, FlowGraph> afters, Map<Integer, FlowGraph> befores) implements Scaling {
    @Override
    public boolean covers(int size) {
        return (afters.isEmpty() || afters.containsKey(size)) && (befores.isEmpty() || befores.containsKey(size));
    }

    @Override
    public FlowGraph after(int size) {
        return afters.isEmpty() ? ScalingMethod.JAM.after(size) : Objects.requireNonNull(afters.get(size));
    }

    @Override
    public FlowGraph before(int size) {
        return befores.isEmpty() ? ScalingMethod.JAM.before(size) : Objects.requireNonNull(befores.get(size));
    }
}
