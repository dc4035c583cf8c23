package io.dyad.hdl.proof;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A weighted sum of numbered variables and a constant. Decimals hold every binary fraction exactly.
 *
 * @param weights the weights that are not zero, without trailing zeros, so that equal sums are equal records
 */
record Form(NavigableMap<Integer, BigDecimal> weights) {
    /** The variable that is always 1. */
    static final int ONE = -1;

    static final Form ZERO = new Form(new TreeMap<>());

    static Form variable(int number) {
        return new Form(new TreeMap<>(Map.of(number, BigDecimal.ONE)));
    }

    static Form constant(double value) {
        return variable(ONE).times(value);
    }

    Form plus(Form other) {
        return plus(BigDecimal.ONE, other);
    }

    Form plus(BigDecimal factor, Form other) {
        NavigableMap<Integer, BigDecimal> sum = new TreeMap<>(weights);
        other.weights.forEach((variable, weight) -> {
            BigDecimal total = weight(variable).add(weight.multiply(factor));
            if (total.signum() == 0) {
                sum.remove(variable);
            } else {
                sum.put(variable, total.stripTrailingZeros());
            }
        });
        return new Form(sum);
    }

    Form times(double factor) {
        return ZERO.plus(new BigDecimal(factor), this);
    }

    Form without(int variable) {
        return plus(weight(variable).negate(), variable(variable));
    }

    BigDecimal weight(int variable) {
        return weights.getOrDefault(variable, BigDecimal.ZERO);
    }

    /** Returns the binary places of the finest weight, which are as many as its decimal places. */
    int fractionBits() {
        return weights.values().stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    }
}
