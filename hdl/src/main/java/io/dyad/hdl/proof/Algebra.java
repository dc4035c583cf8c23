package io.dyad.hdl.proof;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.Node;
import io.dyad.transforms.graph.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Exact arithmetic on forms over integer variables. The first variables are the inputs, and each later one is the
 * floor of a form over earlier ones. Floors that are equal share a normal form, so equal normal forms are equal values.
 */
final class Algebra {
    /**
     * A variable that rounds down.
     *
     * @param key the normal form of what it rounds
     * @param normal the normal form of the variable itself
     * @param estimate the variable in terms of inputs and of fractions, where variable n stands for floor n's fraction
     */
    private record Floor(Form key, Form normal, Form estimate) {}

    private final int size;
    private final Range input;
    private final List<Floor> floors = new ArrayList<>();
    private final Map<Form, Form> floorsByArgument = new HashMap<>();
    private final Map<Form, Form> floorsByKey = new HashMap<>();

    Algebra(int size, Range input) {
        this.size = size;
        this.input = input;
    }

    /** Returns a graph's outputs in normal form, read from its nodes and from nothing that the generator made of them. */
    List<Form> outputs(FlowGraph graph) {
        List<Form> values = new ArrayList<>();
        for (Node node : graph.nodes()) {
            Form exact = switch (node.kind()) {
                case INPUT -> Form.variable(node.left());
                case ADD -> values.get(node.left()).plus(values.get(node.right()));
                case SUBTRACT ->
                    values.get(node.left()).plus(values.get(node.right()).times(-1));
                case SCALE -> values.get(node.left()).times(node.fixedWeight());
            };
            values.add(
                    switch (node.rounding()) {
                        case EXACT -> exact;
                        case FLOOR -> floor(exact);
                        case NEAREST -> floor(exact.plus(Form.constant(0.5)));
                    });
        }
        Form[] outputs = new Form[size];
        Arrays.setAll(outputs, k -> normal(values.get(graph.output(k))));
        return List.of(outputs);
    }

    Form floor(Form argument) {
        if (isWholeButForConstant(argument)) {
            return withWholeConstant(argument);
        }
        return floorsByArgument.computeIfAbsent(argument, unused -> {
            Form fresh = Form.variable(size + floors.size());
            Form key = key(normal(argument));
            Form normal = isWholeButForConstant(key)
                    ? withWholeConstant(key)
                    : floorsByKey.computeIfAbsent(key, first -> fresh);
            BigDecimal largestFraction = BigDecimal.ONE.subtract(step(argument));
            floors.add(new Floor(key, normal, estimate(argument).plus(largestFraction.negate(), fresh)));
            return fresh;
        });
    }

    Form normal(Form form) {
        return substitute(form, Floor::normal);
    }

    /** Returns integers between which a form lies for every input, if it is an integer. */
    Range range(Form form) {
        BigDecimal[] limits = limits(form);
        return new Range(clamped(limits[0], RoundingMode.CEILING), clamped(limits[1], RoundingMode.FLOOR));
    }

    /** Wiring stops shifting at a number's sign, and merges shifts that a graph makes one after another. */
    private Form key(Form argument) {
        int shift = argument.fractionBits();
        int bits = range(argument.times(Math.scalb(1.0, shift))).bits();
        if (bits <= shift && bits < Long.SIZE) {
            return key(argument.times(Math.scalb(1.0, shift - bits + 1)));
        }
        BigDecimal step = step(argument);
        for (Map.Entry<Integer, BigDecimal> term :
                argument.weights().tailMap(size).entrySet()) {
            if (shift > 0 && term.getValue().compareTo(step) == 0) {
                // floor((floor(a) + n) / m) = floor((a + n) / m) for integers n and m > 0.
                return key(argument.without(term.getKey())
                        .plus(step, floors.get(term.getKey() - size).key()));
            }
        }
        return argument;
    }

    private Form estimate(Form form) {
        return substitute(form, Floor::estimate);
    }

    private Form substitute(Form form, Function<Floor, Form> replacement) {
        Form result = new Form(new TreeMap<>(form.weights().headMap(size)));
        for (Map.Entry<Integer, BigDecimal> term : form.weights().tailMap(size).entrySet()) {
            result = result.plus(term.getValue(), replacement.apply(floors.get(term.getKey() - size)));
        }
        return result;
    }

    private static boolean isWholeButForConstant(Form form) {
        return form.without(Form.ONE).fractionBits() == 0;
    }

    private static Form withWholeConstant(Form form) {
        return form.without(Form.ONE)
                .plus(form.weight(Form.ONE).setScale(0, RoundingMode.FLOOR), Form.variable(Form.ONE));
    }

    private BigDecimal[] limits(Form form) {
        BigDecimal[] limits = {BigDecimal.ZERO, BigDecimal.ZERO};
        estimate(form).weights().forEach((variable, weight) -> {
            Range range = variable == Form.ONE ? new Range(1, 1) : variable < size ? input : new Range(0, 1);
            BigDecimal atMin = weight.multiply(BigDecimal.valueOf(range.min()));
            BigDecimal atMax = weight.multiply(BigDecimal.valueOf(range.max()));
            limits[0] = limits[0].add(atMin.min(atMax));
            limits[1] = limits[1].add(atMin.max(atMax));
        });
        return limits;
    }

    /** Returns the distance between neighbouring values of a form. */
    private static BigDecimal step(Form form) {
        return new BigDecimal("0.5").pow(form.fractionBits());
    }

    private static long clamped(BigDecimal value, RoundingMode rounding) {
        BigDecimal limit = BigDecimal.valueOf(Long.MAX_VALUE);
        return value.setScale(0, rounding).min(limit).max(limit.negate()).longValueExact();
    }
}
