package io.dyad.transforms.graph;

import java.util.HashMap;
import java.util.Map;

/**
 * Reads and writes a flow graph as assignments. The inputs are {@code x0, x1, ...} and the outputs {@code y0, y1, ...}.
 *
 * <pre>
 * s = x0 + x1;  d = x0 - x1     # a butterfly
 * y0 = s + floor(d / 4)         # a lifting step that drops two bits
 * y1 = 2 * d
 * </pre>
 *
 * <p>A line or a semicolon ends an assignment, and a name may be assigned again. Expressions have {@code + -},
 * products and quotients with numbers, brackets, {@code floor(...)} and {@code round(...)}.
 */
public final class GraphText {
    private static final int DEEPEST_NESTING = 64;

    /** A wire with a weight that is not applied yet, because a rounding around it may still claim it. */
    private record Term(Wire wire, double weight) {}

    private final String text;
    private final GraphBuilder builder;
    private final Map<String, Wire> wires = new HashMap<>();
    private int position;
    private int line = 1;
    private int nesting;

    private GraphText(String text, int size) {
        this.text = text;
        this.builder = new GraphBuilder(size);
    }

    /**
     * Parses a graph with the given number of inputs.
     *
     * @throws IllegalArgumentException with the line and the cause, if the text is no such graph
     */
    public static FlowGraph parse(String text, int size) {
        return new GraphText(text, size).graph();
    }

    /** Returns the text that {@link #parse} reads as this graph. */
    public static String format(FlowGraph graph) {
        return GraphPrinter.print(graph);
    }

    private FlowGraph graph() {
        Wire[] ports = builder.inputs();
        for (int i = 0; i < ports.length; i++) {
            wires.put("x" + i, ports[i]);
        }
        try {
            while (peek() != 0) {
                statement();
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("line " + line + ": " + e.getMessage(), e);
        }
        for (int k = 0; k < ports.length; k++) {
            ports[k] = lookUp("y" + k);
        }
        return builder.build(ports);
    }

    private void statement() {
        if (accept('\n')) {
            line++;
        } else if (!accept(';')) {
            String name = name();
            expect('=');
            wires.put(name, wire(sum()));
            if (peek() != 0 && peek() != '\n') {
                expect(';');
            }
        }
    }

    private Term sum() {
        Term sum = product();
        while (peek() == '+' || peek() == '-') {
            Wire left = wire(sum);
            sum = new Term(builder.add(left, wire(product())), 1);
        }
        return sum;
    }

    private Term product() {
        double weight = 1;
        while (peek() == '+' || peek() == '-') {
            weight = text.charAt(position++) == '-' ? -weight : weight;
        }
        if (isDigit(peek())) {
            weight *= number();
            weight /= accept('/') ? number() : 1;
            expect('*');
        }
        Term operand = operand();
        while (peek() == '*' || peek() == '/') {
            weight = text.charAt(position++) == '*' ? weight * number() : weight / number();
        }
        return new Term(operand.wire(), operand.weight() * weight);
    }

    private Term operand() {
        if (peek() == '(') {
            return bracket();
        }
        String name = name();
        if (name.equals("floor") || name.equals("round")) {
            Term inner = bracket();
            Rounding rounding = name.equals("floor") ? Rounding.FLOOR : Rounding.NEAREST;
            return new Term(builder.scale(inner.wire(), inner.weight(), rounding), 1);
        }
        return new Term(lookUp(name), 1);
    }

    private Term bracket() {
        if (++nesting > DEEPEST_NESTING) {
            throw new IllegalArgumentException("brackets are nested more than " + DEEPEST_NESTING + " deep");
        }
        expect('(');
        Term inner = sum();
        expect(')');
        nesting--;
        return inner;
    }

    private Wire wire(Term term) {
        return builder.scale(term.wire(), term.weight());
    }

    private Wire lookUp(String name) {
        Wire wire = wires.get(name);
        if (wire == null) {
            throw new IllegalArgumentException(name + " has no value");
        }
        return wire;
    }

    private String name() {
        if (!Character.isLetter(peek())) {
            throw expected("a name");
        }
        int start = position;
        while (Character.isLetterOrDigit(current()) || current() == '_') {
            position++;
        }
        return text.substring(start, position);
    }

    private double number() {
        if (!isDigit(peek())) {
            throw expected("a number");
        }
        int start = position;
        boolean whole = true;
        while (isDigit(current()) || (whole && current() == '.')) {
            whole &= text.charAt(position++) != '.';
        }
        return Double.parseDouble(text.substring(start, position));
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    private IllegalArgumentException expected(String what) {
        String found = peek() == 0 || peek() == '\n' ? "the end of the line" : "'" + peek() + "'";
        return new IllegalArgumentException("expected " + what + " but found " + found);
    }

    private boolean accept(char symbol) {
        boolean found = peek() == symbol;
        position += found ? 1 : 0;
        return found;
    }

    /** Skips blanks and a comment, and returns the next character. */
    private char peek() {
        boolean inComment = false;
        while (position < text.length() && current() != '\n') {
            inComment |= current() == '#';
            if (!inComment && !Character.isWhitespace(current())) {
                break;
            }
            position++;
        }
        return current();
    }

    /** Returns 0 at the end of the text. */
    private char current() {
        return position < text.length() ? text.charAt(position) : 0;
    }
}
