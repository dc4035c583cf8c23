package io.dyad.transforms.kernel;

import org.jspecify.annotations.Nullable;

/** Runs generated passes with the scratch space of one thread. */
final class CompiledKernel implements BlockKernel {
    /** Asking for code touches state that threads share, so a kernel does it only this often. */
    private static final int SAMPLES_BETWEEN_REQUESTS = 1 << 15;

    /** Where the code comes from. It may answer with faster code as the work adds up. */
    interface Source {
        Passes passes(Direction direction, int samplesDone);
    }

    private final int size;
    private final Source source;
    private final Runner forward = new Runner(Direction.FORWARD);
    private final Runner inverse = new Runner(Direction.INVERSE);

    CompiledKernel(int size, Source source) {
        this.size = size;
        this.source = source;
    }

    @Override
    public void forward(short[] samples, int offset, int stride, int[] coefficients) {
        forward.run(samples, offset, stride, coefficients, 0, size);
    }

    @Override
    public void forwardRow(short[] samples, int offset, int stride, int count, int[] coefficients) {
        for (int block = 0; block < count; block++) {
            forward.run(samples, offset + block * size, stride, coefficients, block * size * size, size);
        }
    }

    @Override
    public void inverse(int[] coefficients, int verticalExtent, short[] samples, int offset, int stride) {
        inverse.run(samples, offset, stride, coefficients, 0, verticalExtent);
    }

    private final class Runner {
        private final Direction direction;
        private @Nullable Passes passes;
        private Scratch scratch = new Scratch(0, 0);
        private int samplesDone;

        Runner(Direction direction) {
            this.direction = direction;
        }

        void run(short[] samples, int offset, int stride, int[] coefficients, int base, int lines) {
            Passes code = passes == null || samplesDone >= SAMPLES_BETWEEN_REQUESTS ? renew() : passes;
            samplesDone += size * size;
            code.run(samples, offset, stride, coefficients, base, scratch, lines);
        }

        private Passes renew() {
            Passes code = source.passes(direction, samplesDone);
            if (code != passes) {
                scratch = code.newScratch();
                passes = code;
            }
            samplesDone = 0;
            return code;
        }
    }
}
