package io.dyad.hdl.verify;

import io.dyad.hdl.circuit.Circuit;
import io.dyad.hdl.core.Core;
import io.dyad.hdl.core.CoreKind;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.Range;
import io.dyad.transforms.kernel.Backend;
import io.dyad.transforms.kernel.BlockKernel;
import io.dyad.transforms.kernel.BlockPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The beats into a core and those that must come out. Blocks that the codec could meet get their answers from its
 * own kernel. Vectors, and blocks beyond the kernel's 32 bits, get theirs from the flow graph's interpreter.
 */
final class GoldenVectors {
    private final Core core;
    private final int size;
    private final List<long[]> inputs = new ArrayList<>();
    private final List<long[]> outputs = new ArrayList<>();

    GoldenVectors(Core core) {
        this.core = core;
        size = core.spec().size();
        Circuit first = core.circuits().get(0);
        if (!core.spec().kind().isTwoDimensional()) {
            inputs.addAll(new Stimulus(size, first.inputRange()).vectors(first));
            inputs.forEach(vector -> outputs.add(interpret(first.graph(), vector, first.fractionBits())));
            return;
        }
        BlockPlan plan = core.spec().plan();
        Range samples = Range.ofBits(Math.min(core.spec().width(), plan.bitDepth() + 1));
        addKernelBlocks(plan, samples);
        if (!samples.equals(first.inputRange())) {
            addInterpretedBlocks(first, core.circuits().get(1).graph());
        }
    }

    List<long[]> inputs() {
        return inputs;
    }

    List<long[]> outputs() {
        return outputs;
    }

    private void addKernelBlocks(BlockPlan plan, Range range) {
        BlockKernel kernel = Backend.fastest().kernel(plan);
        Stimulus stimulus = new Stimulus(size, range);
        for (long[][] columns : stimulus.blocks(
                plan.forwardColumns().matrix(), plan.forwardRows().matrix())) {
            short[] samples = new short[size * size];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (short) columns[i % size][i / size];
            }
            int[] coefficients = new int[size * size];
            kernel.forward(samples, 0, size, coefficients);
            if (core.spec().kind() == CoreKind.FORWARD_2D) {
                Collections.addAll(inputs, columns);
                addBeats(outputs, coefficients);
            } else {
                Arrays.setAll(coefficients, i -> rescaled(plan, i / size, i % size, coefficients[i]));
                kernel.inverse(coefficients, size, samples, 0, size);
                int[] result = new int[samples.length];
                Arrays.setAll(result, i -> samples[i]);
                addBeats(inputs, coefficients);
                addBeats(outputs, result);
            }
        }
    }

    /** Does what quantiser and dequantiser do together, at the finest step. */
    private static int rescaled(BlockPlan plan, int u, int v, int coefficient) {
        return (int) (coefficient / plan.forwardScale(u, v) * plan.inverseScale(u, v));
    }

    /** In the kernel's samples and coefficients alike, a beat is a column of the array. */
    private void addBeats(List<long[]> beats, int[] block) {
        for (int beat = 0; beat < size; beat++) {
            long[] lanes = new long[size];
            for (int lane = 0; lane < size; lane++) {
                lanes[lane] = block[lane * size + beat];
            }
            beats.add(lanes);
        }
    }

    private void addInterpretedBlocks(Circuit first, FlowGraph second) {
        for (long[][] block :
                new Stimulus(size, first.inputRange()).blocks(first.graph().matrix(), second.matrix())) {
            Collections.addAll(inputs, block);
            List<long[]> middle = Arrays.stream(block)
                    .map(beat -> interpret(first.graph(), beat, 0))
                    .toList();
            for (int beat = 0; beat < size; beat++) {
                int lane = beat;
                outputs.add(interpret(
                        second, middle.stream().mapToLong(line -> line[lane]).toArray(), 0));
            }
        }
    }

    private static long[] interpret(FlowGraph graph, long[] vector, int fractionBits) {
        return Arrays.stream(
                        graph.evaluate(Arrays.stream(vector).asDoubleStream().toArray()))
                .mapToLong(value -> (long) Math.scalb(value, fractionBits))
                .toArray();
    }
}
