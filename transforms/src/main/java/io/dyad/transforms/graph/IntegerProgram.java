package io.dyad.transforms.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * A flow graph in plain integer operations, with every binary point resolved into shifts. Kernels and Verilog are
 * both generated from it. Inputs are integers; output k is the graph's times 2^{@link #fractionBits(int)
 * fractionBits(k)}.
 */
public final class IntegerProgram {
    private final List<Instruction> instructions;
    private final int[] outputs;
    private final int[] fractionBits;

    IntegerProgram(List<Instruction> instructions, int[] outputs, int[] fractionBits) {
        this.instructions = List.copyOf(instructions);
        this.outputs = outputs;
        this.fractionBits = fractionBits;
    }

    /** Translates a graph. */
    public static IntegerProgram of(FlowGraph graph) {
        return new Lowering(graph).program();
    }

    /** Returns the number of inputs, which is also the number of outputs. */
    public int size() {
        return outputs.length;
    }

    /** Returns the instructions, each after its operands. The first {@link #size()} are the inputs, in order. */
    public List<Instruction> instructions() {
        return instructions;
    }

    /** Returns the position in {@link #instructions()} of the given output. */
    public int output(int index) {
        return outputs[index];
    }

    /** Returns how many bits of the given output lie below its binary point. */
    public int fractionBits(int index) {
        return fractionBits[index];
    }

    /**
     * Returns the range of every instruction when each input varies freely over {@code input}. The ranges are tight
     * where nothing before them rounds, and safe everywhere.
     */
    public List<Range> ranges(Range input) {
        double[][] identity = new double[size()][];
        for (int i = 0; i < identity.length; i++) {
            identity[i] = LinearForms.unit(size(), i);
        }
        return ranges(identity, input);
    }

    /**
     * Returns the range of every instruction when the inputs are {@code matrix * x} and each element of x varies
     * freely over {@code source}. This is how the inputs of an inverse are bound together.
     */
    public List<Range> ranges(double[][] matrix, Range source) {
        double[][] forms = new double[instructions.size()][];
        double[] errors = new double[forms.length];
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < forms.length; i++) {
            Instruction step = instructions.get(i);
            double weight = weight(step);
            if (i < size()) {
                forms[i] = matrix[i];
            } else if (step.operation() == Instruction.Operation.ADD
                    || step.operation() == Instruction.Operation.SUBTRACT) {
                forms[i] = LinearForms.combine(forms[step.left()], weight, forms[step.right()]);
                errors[i] = errors[step.left()] + errors[step.right()];
            } else {
                forms[i] = LinearForms.scale(forms[step.left()], weight);
                errors[i] = errors[step.left()] * Math.abs(weight) + roundingError(step);
            }
            ranges.add(range(forms[i], source, errors[i]));
        }
        return ranges;
    }

    /** Returns the weight of the last operand. */
    private static double weight(Instruction step) {
        return switch (step.operation()) {
            case INPUT, ADD -> 1;
            case SUBTRACT, NEGATE -> -1;
            case SHIFT_LEFT -> Math.scalb(1.0, step.shift());
            case SHIFT_RIGHT, MULTIPLY, MULTIPLY_SHIFT -> Math.scalb((double) step.factor(), -step.shift());
        };
    }

    private static double roundingError(Instruction step) {
        if (step.operation() == Instruction.Operation.SHIFT_LEFT || step.shift() == 0) {
            return 0;
        }
        return step.bias() == 0 ? 1 - Math.scalb(1.0, -step.shift()) : 0.5;
    }

    private static Range range(double[] form, Range source, double error) {
        double least = (double) source.min();
        double greatest = (double) source.max();
        double min = -error;
        double max = error;
        for (double weight : form) {
            min += weight * (weight > 0 ? least : greatest);
            max += weight * (weight > 0 ? greatest : least);
        }
        return new Range((long) Math.ceil(min), (long) Math.floor(max));
    }
}
