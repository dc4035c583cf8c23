package io.dyad.transforms.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs the generated passes of a plan, with the scratch space of one thread. */
final class CompiledKernel implements BlockKernel {
    private final int size;
    private final KernelCode code;
    private KernelCode.@Nullable Passes forward;
    private KernelCode.@Nullable Passes inverse;
    private int[] scratch = {};

    CompiledKernel(int size, KernelCode code) {
        this.size = size;
        this.code = code;
    }

    @Override
    public void forward(short[] samples, int offset, int stride, int[] coefficients) {
        forward(samples, offset, stride, coefficients, 0);
    }

    @Override
    public void forwardRow(short[] samples, int offset, int stride, int count, int[] coefficients) {
        for (int block = 0; block < count; block++) {
            forward(samples, offset + block * size, stride, coefficients, block * size * size);
        }
    }

    private void forward(short[] samples, int offset, int stride, int[] coefficients, int base) {
        if (forward == null) {
            forward = adopt(code.forward());
        }
        forward.first().run(samples, offset, stride, coefficients, base, scratch, size);
        forward.second().run(samples, offset, stride, coefficients, base, scratch, size);
    }

    @Override
    public void inverse(int[] coefficients, int verticalExtent, short[] samples, int offset, int stride) {
        if (inverse == null) {
            inverse = adopt(code.inverse());
        }
        Arrays.fill(scratch, verticalExtent * size, size * size, 0);
        inverse.first().run(samples, offset, stride, coefficients, 0, scratch, verticalExtent);
        inverse.second().run(samples, offset, stride, coefficients, 0, scratch, size);
    }

    private KernelCode.Passes adopt(KernelCode.Passes passes) {
        if (scratch.length < passes.scratchLength()) {
            scratch = new int[passes.scratchLength()];
        }
        return passes;
    }
}
