package io.dyad.hdl.circuit;

import io.dyad.transforms.graph.Instruction;
import io.dyad.transforms.graph.IntegerProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** A program as sums and roundings, with products spelled out. Shifts and signs stay on the wires between them. */
final class Draft {
    /** {@code ±(node << shift)}. */
    record Value(int node, int shift, boolean negative) {
        Value shiftedLeft(int bits) {
            return new Value(node, shift + bits, negative);
        }

        Value negatedIf(boolean condition) {
            return new Value(node, shift, negative != condition);
        }
    }

    sealed interface Node {}

    record Input() implements Node {}

    record Sum(Value left, Value right) implements Node {}

    /** {@code (source + bias) >> drop}, where the source is not shifted. */
    record Round(Value source, int bias, int drop) implements Node {}

    private final IntegerProgram program;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Value> outputs = new ArrayList<>();
    private final Map<Integer, Map<Integer, Value>> multiplesByInstruction = new HashMap<>();
    private int fractionBits;

    Draft(IntegerProgram program) {
        this.program = program;
        for (Instruction instruction : program.instructions()) {
            values.add(translate(instruction));
        }
        for (int k = 0; k < program.size(); k++) {
            fractionBits = Math.max(fractionBits, program.fractionBits(k));
        }
        for (int k = 0; k < program.size(); k++) {
            outputs.add(values.get(program.output(k)).shiftedLeft(fractionBits - program.fractionBits(k)));
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Value> outputs() {
        return outputs;
    }

    int fractionBits() {
        return fractionBits;
    }

    private Value translate(Instruction step) {
        return switch (step.operation()) {
            case INPUT -> append(new Input());
            case ADD -> sum(values.get(step.left()), values.get(step.right()));
            case SUBTRACT ->
                sum(values.get(step.left()), values.get(step.right()).negatedIf(true));
            case NEGATE -> values.get(step.left()).negatedIf(true);
            case SHIFT_LEFT -> values.get(step.left()).shiftedLeft(step.shift());
            case SHIFT_RIGHT -> round(values.get(step.left()), step);
            case MULTIPLY -> product(step);
            case MULTIPLY_SHIFT -> round(product(step), step);
        };
    }

    /** Zeros that both operands end in stay out of the adder. */
    private Value sum(Value left, Value right) {
        int common = Math.min(left.shift(), right.shift());
        return append(new Sum(left.shiftedLeft(-common), right.shiftedLeft(-common)))
                .shiftedLeft(common);
    }

    private Value round(Value source, Instruction step) {
        int zeros = source.shift();
        if (zeros >= step.shift()) {
            return source.shiftedLeft(-step.shift());
        }
        return append(new Round(source.shiftedLeft(-zeros), step.bias() >> zeros, step.shift() - zeros));
    }

    private Value product(Instruction step) {
        Map<Integer, Value> multiples = multiplesByInstruction.computeIfAbsent(step.left(), this::multiples);
        return multiple(multiples, step.factor());
    }

    /** Builds every odd multiple that the program needs of one instruction. */
    private Map<Integer, Value> multiples(int source) {
        TreeSet<Integer> factors = new TreeSet<>();
        for (Instruction step : program.instructions()) {
            if (step.left() == source) {
                factors.add(SharedProducts.oddPart(step.factor()));
            }
        }
        Map<Integer, Value> multiples = new HashMap<>(Map.of(1, values.get(source)));
        for (SharedProducts.Step step : SharedProducts.plan(factors)) {
            multiples.put(step.product(), sum(multiple(multiples, step.even()), multiple(multiples, step.odd())));
        }
        return multiples;
    }

    private static Value multiple(Map<Integer, Value> multiples, int factor) {
        return Objects.requireNonNull(multiples.get(SharedProducts.oddPart(factor)))
                .shiftedLeft(Integer.numberOfTrailingZeros(factor))
                .negatedIf(factor < 0);
    }

    private Value append(Node node) {
        nodes.add(node);
        return new Value(nodes.size() - 1, 0, false);
    }
}
