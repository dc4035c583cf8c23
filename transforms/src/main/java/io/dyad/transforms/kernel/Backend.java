package io.dyad.transforms.kernel;

import java.util.Optional;

/** A source of kernels: scalar code, vector code or a device. The choice changes the speed and never a result. */
public interface Backend {
    /** Returns a new kernel for one thread. Only the first call for a plan is costly. */
    BlockKernel kernel(BlockPlan plan);

    /** Returns the back end of plain JVM bytecode. */
    static Backend scalar() {
        return CompiledBackend.SCALAR;
    }

    /** Returns the Vector API back end, if the JVM has {@code jdk.incubator.vector} and the CPU has vectors. */
    static Optional<Backend> vector() {
        return VectorUnit.lanes() > 1 ? Optional.of(CompiledBackend.VECTOR) : Optional.empty();
    }

    /** Returns the best back end of this JVM. Its {@code toString()} says which it is, and why. */
    static Backend fastest() {
        return vector().orElse(scalar());
    }

    /** Returns the slow reference, which interprets the plan's graphs without wrapping. */
    static Backend interpreter() {
        return InterpretedKernel::new;
    }
}
