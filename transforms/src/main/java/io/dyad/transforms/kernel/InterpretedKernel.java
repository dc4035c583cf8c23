package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;

/** The definition of a plan's arithmetic: its four graphs, evaluated one line of the block at a time. */
final class InterpretedKernel implements BlockKernel {
    private final BlockPlan plan;
    private final int size;

    InterpretedKernel(BlockPlan plan) {
        this.plan = plan;
        this.size = plan.size();
    }

    @Override
    public void forward(short[] samples, int offset, int stride, int[] coefficients) {
        forwardRow(samples, offset, stride, 1, coefficients);
    }

    @Override
    public void forwardRow(short[] samples, int offset, int stride, int count, int[] coefficients) {
        for (int block = 0; block < count; block++) {
            double[][] columns = new double[size][size];
            for (int i = 0; i < size * size; i++) {
                columns[i % size][i / size] = samples[offset + block * size + i / size * stride + i % size];
            }
            double[][] result = pass(plan.forwardRows(), pass(plan.forwardColumns(), columns));
            for (int i = 0; i < size * size; i++) {
                coefficients[block * size * size + i] = Math.toIntExact((long) result[i / size][i % size]);
            }
        }
    }

    @Override
    public void inverse(int[] coefficients, int verticalExtent, short[] samples, int offset, int stride) {
        double[][] rows = new double[size][size];
        for (int i = 0; i < size * size; i++) {
            rows[i % size][i / size] = coefficients[i];
        }
        double[][] result = pass(plan.inverseColumns(), pass(plan.inverseRows(), rows));
        for (int i = 0; i < size * size; i++) {
            samples[offset + i / size * stride + i % size] = (short) result[i / size][i % size];
        }
    }

    /** Evaluates each line and transposes the results. */
    private double[][] pass(FlowGraph graph, double[][] lines) {
        double[][] transposed = new double[size][size];
        for (int line = 0; line < size; line++) {
            double[] outputs = graph.evaluate(lines[line]);
            for (int k = 0; k < size; k++) {
                transposed[k][line] = outputs[k];
            }
        }
        return transposed;
    }
}
