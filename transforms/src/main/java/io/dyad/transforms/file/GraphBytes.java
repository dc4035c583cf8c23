package io.dyad.transforms.file;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Node;
import io.dyad.transforms.graph.Rounding;
import io.dyad.transforms.graph.Wire;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A graph in two or three bytes a node. Stored pictures hold this form; docs/own-transforms.md specifies it. */
public final class GraphBytes {
    /** The most nodes that a user's graph may have beside its inputs. */
    public static final int MOST_NODES = 8192;

    private static final int ADD = 0;
    private static final int SUBTRACT = 1;
    private static final int SHIFT = 2;
    private static final int MULTIPLY = 3;
    private static final int KINDS = 4;
    private static final int EXPONENT_BIAS = 32;
    private static final int EXPONENTS = 64;

    /** Positions in this list are the codes, so that the enum stays free to change. */
    private static final List<Rounding> ROUNDINGS = List.of(Rounding.EXACT, Rounding.FLOOR, Rounding.NEAREST);

    private GraphBytes() {}

    /** Refuses a graph that is too large to be stored. */
    public static void requireWithinLimit(FlowGraph graph) {
        requireWithinLimit(graph.nodes().size() - graph.size());
    }

    private static void requireWithinLimit(int nodes) {
        if (nodes > MOST_NODES) {
            throw new IllegalArgumentException(
                    "a graph of " + nodes + " operations is over the limit of " + MOST_NODES);
        }
    }

    /** Appends a graph, without its size. */
    public static void write(FlowGraph graph, ByteArrayOutputStream out) {
        List<Node> nodes = graph.nodes();
        // A graph has exact negations only at its end, for outputs, and they are stored with those.
        int end = nodes.size();
        while (nodes.get(end - 1).weight() == -1 && nodes.get(end - 1).rounding() == Rounding.EXACT) {
            end--;
        }
        writeNumber(end - graph.size(), out);
        for (int i = graph.size(); i < end; i++) {
            writeNode(nodes.get(i), i, out);
        }
        for (int k = 0; k < graph.size(); k++) {
            int output = graph.output(k);
            boolean negated = output >= end;
            writeNumber(2 * (end - 1 - (negated ? nodes.get(output).left() : output)) + (negated ? 1 : 0), out);
        }
    }

    private static void writeNode(Node node, int position, ByteArrayOutputStream out) {
        int left = KINDS * (position - 1 - node.left());
        int exponent = Math.getExponent(node.weight());
        if (node.kind() != Node.Kind.SCALE) {
            writeNumber(left + (node.kind() == Node.Kind.ADD ? ADD : SUBTRACT), out);
            writeNumber(position - 1 - node.right(), out);
        } else if (node.weight() == Math.scalb(1.0, exponent)) {
            writeNumber(left + SHIFT, out);
            out.write(EXPONENTS * ROUNDINGS.indexOf(node.rounding()) + exponent + EXPONENT_BIAS);
        } else {
            writeNumber(left + MULTIPLY, out);
            out.write(ROUNDINGS.indexOf(node.rounding()));
            out.writeBytes(
                    ByteBuffer.allocate(Double.BYTES).putDouble(node.weight()).array());
        }
    }

    /**
     * Reads a graph of a known size.
     *
     * @throws IllegalArgumentException if the bytes are no graph
     * @throws java.nio.BufferUnderflowException if they end too soon
     */
    public static FlowGraph read(ByteBuffer in, int size) {
        int count = readNumber(in);
        requireWithinLimit(count);
        GraphBuilder builder = new GraphBuilder(size);
        Wire[] wires = Arrays.copyOf(builder.inputs(), size + count);
        for (int i = size; i < wires.length; i++) {
            int head = readNumber(in);
            Wire left = earlier(wires, i, head / KINDS);
            wires[i] = switch (head % KINDS) {
                case ADD -> builder.add(left, earlier(wires, i, readNumber(in)));
                case SUBTRACT -> builder.subtract(left, earlier(wires, i, readNumber(in)));
                case SHIFT -> {
                    int code = Byte.toUnsignedInt(in.get());
                    double weight = Math.scalb(1.0, code % EXPONENTS - EXPONENT_BIAS);
                    yield builder.scale(left, weight, rounding(code / EXPONENTS));
                }
                default -> {
                    Rounding rounding = rounding(Byte.toUnsignedInt(in.get()));
                    yield builder.scale(left, in.getDouble(), rounding);
                }
            };
        }
        Wire[] outputs = new Wire[size];
        for (int k = 0; k < size; k++) {
            int code = readNumber(in);
            Wire wire = earlier(wires, wires.length, code / 2);
            outputs[k] = code % 2 == 0 ? wire : wire.negate();
        }
        return builder.build(outputs);
    }

    private static Wire earlier(Wire[] wires, int position, int between) {
        if (between >= position) {
            throw new IllegalArgumentException("a node reads a wire that does not exist");
        }
        return wires[position - 1 - between];
    }

    private static Rounding rounding(int code) {
        if (code >= ROUNDINGS.size()) {
            throw new IllegalArgumentException("there is no rounding of kind " + code);
        }
        return ROUNDINGS.get(code);
    }

    private static void writeNumber(int value, ByteArrayOutputStream out) {
        int rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }

    private static int readNumber(ByteBuffer in) {
        int value = 0;
        for (int shift = 0; shift < 21; shift += 7) {
            int octet = in.get();
            value |= (octet & 0x7F) << shift;
            if (octet >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number is longer than three bytes");
    }
}
