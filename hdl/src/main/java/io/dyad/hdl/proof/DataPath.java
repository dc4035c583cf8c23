package io.dyad.hdl.proof;

import io.dyad.hdl.proof.Netlist.Cell;
import io.dyad.hdl.proof.Netlist.Driver;
import io.dyad.transforms.graph.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads the value of a netlist's wires as forms. An adder of n bits gives its form modulo 2^n. That becomes an
 * equality wherever the result is sign-extended or leaves the core, by showing that the form's range fits those bits.
 */
final class DataPath {
    /** A form, and the number of registers between the inputs and it; a constant has {@link #ANY_TIME}. */
    record Value(Form form, int age) {}

    /** Bit {@code index} of an input lane or of an adder's result, seen through {@code registers}. */
    private record Source(String word, int index, int registers) {
        Source plus(int bits, int delay) {
            return new Source(word, index + bits, registers + delay);
        }
    }

    private static final int ANY_TIME = -1;
    private static final int WIDEST = 62;

    private final Netlist netlist;
    private final Algebra algebra;
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, Value> words = new HashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final Set<List<String>> enables = new HashSet<>();

    DataPath(Netlist netlist, Algebra algebra, int inputBits) {
        this.netlist = netlist;
        this.algebra = algebra;
        List<String> inputs = netlist.port("s_axis_tdata");
        for (int i = 0; i < inputs.size(); i++) {
            String lane = "lane " + i / inputBits;
            sources.put(inputs.get(i), new Source(lane, i % inputBits, 0));
            words.put(lane, new Value(Form.variable(i / inputBits), 0));
        }
    }

    /** Returns the exact value of bits in two's complement. */
    Value signedValue(List<String> bits) throws Refutation {
        List<String> extended = new ArrayList<>(bits);
        extended.add(bits.get(bits.size() - 1));
        return congruentValue(extended);
    }

    /** Returns the enables of the registers that were met on the way. */
    Set<List<String>> enables() {
        return enables;
    }

    /** Takes zeros, then a run of one word's bits, then copies of the last; the value holds modulo 2^bits. */
    private Value congruentValue(List<String> bits) throws Refutation {
        if (bits.size() > WIDEST) {
            throw new Refutation(netlist.name(bits.get(0)) + " is wider than " + WIDEST + " bits");
        }
        if (Set.of("0", "1").containsAll(bits)) {
            return constant(bits);
        }
        int zeros = 0;
        while (bits.get(zeros).equals("0")) {
            zeros++;
        }
        Source first = source(bits.get(zeros));
        int run = 1;
        while (zeros + run < bits.size() && source(bits.get(zeros + run)).equals(first.plus(run, 0))) {
            run++;
        }
        Value word = Objects.requireNonNull(words.get(first.word()));
        Form form = algebra.floor(word.form().times(Math.scalb(1.0, -first.index())));
        if (zeros + run < bits.size()) {
            requireSignExtension(bits.subList(zeros + run - 1, bits.size()), algebra.range(form), run);
        }
        return new Value(
                form.times(Math.scalb(1.0, zeros)), word.age() == ANY_TIME ? ANY_TIME : word.age() + first.registers());
    }

    private void requireSignExtension(List<String> signs, Range range, int width) throws Refutation {
        String sign = signs.get(0);
        for (String copy : signs) {
            if (!source(copy).equals(source(sign))) {
                throw new Refutation(netlist.name(sign) + " is not extended by its sign");
            }
        }
        if (range.bits() > width) {
            throw new Refutation(netlist.name(sign) + " has " + width + " bits for values from " + range.min() + " to "
                    + range.max());
        }
    }

    private static Value constant(List<String> bits) {
        Form form = Form.ZERO;
        for (int i = 0; i < bits.size(); i++) {
            if (bits.get(i).equals("1")) {
                form = form.plus(Form.constant(Math.scalb(i == bits.size() - 1 ? -1.0 : 1.0, i)));
            }
        }
        return new Value(form, ANY_TIME);
    }

    private Source source(String bit) throws Refutation {
        Source known = sources.get(bit);
        if (known != null) {
            return known;
        }
        if (Set.of("0", "1").contains(bit)) {
            return new Source(bit, 0, 0);
        }
        if (!visited.add(bit)) {
            throw new Refutation(netlist.name(bit) + " is part of a loop");
        }
        Driver driver = netlist.driver(bit);
        Source source;
        if (driver.cell().type().equals("$dffe")) {
            source = register(driver.cell(), driver.index());
        } else {
            if (!words.containsKey(driver.name())) {
                words.put(driver.name(), arithmetic(driver.cell(), bit));
            }
            source = new Source(driver.name(), driver.index(), 0);
        }
        sources.put(bit, source);
        return source;
    }

    private Source register(Cell cell, int index) throws Refutation {
        if (!cell.port("CLK").equals(netlist.port("clk"))
                || !cell.isSet("CLK_POLARITY")
                || !cell.isSet("EN_POLARITY")) {
            throw new Refutation(netlist.name(cell.port("Q").get(index)) + " is clocked unlike the other registers");
        }
        enables.add(cell.port("EN"));
        return source(cell.port("D").get(index)).plus(0, 1);
    }

    private Value arithmetic(Cell cell, String bit) throws Refutation {
        if (!Set.of("$add", "$sub", "$neg").contains(cell.type())) {
            throw new Refutation(netlist.name(bit) + " comes from a " + cell.type() + " cell, which is not linear");
        }
        Value left = operand(cell, "A");
        if (cell.type().equals("$neg")) {
            return new Value(left.form().times(-1), left.age());
        }
        Value right = operand(cell, "B");
        if (left.age() != right.age() && Math.min(left.age(), right.age()) != ANY_TIME) {
            throw new Refutation("an adder joins values of different beats");
        }
        Form sum = left.form().plus(right.form().times(cell.type().equals("$sub") ? -1 : 1));
        return new Value(sum, Math.max(left.age(), right.age()));
    }

    private Value operand(Cell cell, String port) throws Refutation {
        List<String> bits = new ArrayList<>(cell.port(port));
        int width = cell.port("Y").size();
        while (bits.size() < width) {
            bits.add(cell.isSet(port + "_SIGNED") ? bits.get(bits.size() - 1) : "0");
        }
        return congruentValue(bits.subList(0, width));
    }
}
