package io.dyad.transforms.graph;

import io.dyad.transforms.graph.Instruction.Operation;
import java.util.ArrayList;
import java.util.List;

/** Gives each wire of a graph a binary point, and shifts only where two points must meet. */
final class Lowering {
    private static final int LONGEST_PRODUCT_SHIFT = 15;
    private static final int LONGEST_SHIFT = 30;

    /** The value {@code instruction * 2^exponent}. */
    private record Value(int instruction, int exponent) {}

    private final FlowGraph graph;
    private final List<Instruction> instructions = new ArrayList<>();

    Lowering(FlowGraph graph) {
        this.graph = graph;
    }

    IntegerProgram program() {
        Value[] values = new Value[graph.nodes().size()];
        for (int i = 0; i < values.length; i++) {
            Node node = graph.nodes().get(i);
            values[i] = switch (node.kind()) {
                case INPUT -> new Value(unary(Operation.INPUT, i, 1, 0, 0), 0);
                case ADD -> binary(Operation.ADD, values[node.left()], values[node.right()]);
                case SUBTRACT -> binary(Operation.SUBTRACT, values[node.left()], values[node.right()]);
                case SCALE -> scale(values[node.left()], node.fixedWeight(), node.rounding());
            };
        }
        int[] outputs = new int[graph.size()];
        int[] fractionBits = new int[graph.size()];
        for (int k = 0; k < outputs.length; k++) {
            Value value = values[graph.output(k)];
            fractionBits[k] = Math.max(0, -value.exponent());
            outputs[k] = align(value, -fractionBits[k]);
        }
        return new IntegerProgram(instructions, outputs, fractionBits);
    }

    private Value binary(Operation operation, Value left, Value right) {
        int exponent = Math.min(left.exponent(), right.exponent());
        return new Value(
                append(new Instruction(operation, align(left, exponent), align(right, exponent), 1, 0, 0)), exponent);
    }

    private int align(Value value, int exponent) {
        int shift = value.exponent() - exponent;
        return shift == 0 ? value.instruction() : unary(Operation.SHIFT_LEFT, value.instruction(), 1, shift, 0);
    }

    private Value scale(Value source, double weight, Rounding rounding) {
        int factor = (int) Dyadic.oddPart(weight);
        int exponent = source.exponent() + Dyadic.exponent(weight);
        if (rounding != Rounding.EXACT && exponent < 0) {
            return new Value(round(source.instruction(), factor, -exponent, rounding), 0);
        }
        if (Math.abs(factor) > 1 && exponent > 0 && Math.abs(Math.scalb(factor, exponent)) < 1 << LONGEST_SHIFT) {
            // The multiplier takes the power of two along, which saves aligning the product later.
            return new Value(multiply(source.instruction(), factor << exponent), 0);
        }
        return new Value(multiply(source.instruction(), factor), exponent);
    }

    private int multiply(int source, int factor) {
        if (Math.abs(factor) == 1) {
            return factor == 1 ? source : unary(Operation.NEGATE, source, 1, 0, 0);
        }
        return unary(Operation.MULTIPLY, source, factor, 0, 0);
    }

    private int round(int source, int factor, int shift, Rounding rounding) {
        if (Math.abs(factor) > 1 && shift > LONGEST_PRODUCT_SHIFT) {
            int coarse = round(source, factor, LONGEST_PRODUCT_SHIFT, Rounding.FLOOR);
            return round(coarse, 1, shift - LONGEST_PRODUCT_SHIFT, rounding);
        }
        int bias = rounding == Rounding.NEAREST ? 1 << (shift - 1) : 0;
        return Math.abs(factor) == 1
                ? unary(Operation.SHIFT_RIGHT, multiply(source, factor), 1, shift, bias)
                : unary(Operation.MULTIPLY_SHIFT, source, factor, shift, bias);
    }

    private int unary(Operation operation, int source, int factor, int shift, int bias) {
        if (shift > LONGEST_SHIFT) {
            throw new IllegalArgumentException(
                    "the graph shifts a wire by " + shift + " bits, more than 32-bit " + "arithmetic allows");
        }
        return append(new Instruction(operation, source, source, factor, shift, bias));
    }

    private int append(Instruction instruction) {
        instructions.add(instruction);
        return instructions.size() - 1;
    }
}
