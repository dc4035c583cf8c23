package io.dyad.hdl.core;

import io.dyad.hdl.circuit.Circuit;
import io.dyad.hdl.circuit.Signal;
import io.dyad.hdl.circuit.Term;
import io.dyad.hdl.text.Comment;
import io.dyad.hdl.text.Template;
import io.dyad.transforms.graph.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes a pipeline as a module. Inputs are x0, x1, ... and sums t0, t1, ...; s3_t7 is t7 as it leaves stage 3. */
final class PipelineWriter {
    private static final String INDENT = "    ";
    private static final int COLUMNS = 100;

    private final Pipeline pipeline;
    private final Circuit circuit;
    private final List<Integer> order;

    /** For each signal: its wire, then its register after each stage. An input's wire serves as its stage 0. */
    private final Net[][] nets;

    private final Map<Integer, List<Operand>> operands = new HashMap<>();
    private final List<Operand> outputs = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();

    private PipelineWriter(Pipeline pipeline) {
        this.pipeline = pipeline;
        circuit = pipeline.circuit();
        order = IntStream.range(0, circuit.signals().size())
                .boxed()
                .sorted(Comparator.comparingInt(pipeline::stage))
                .toList();
        nets = new Net[order.size()][pipeline.stages() + 1];
        for (int rank = 0; rank < order.size(); rank++) {
            nameNets(order.get(rank), rank < circuit.size() ? "x" + rank : "t" + (rank - circuit.size()));
        }
        connect();
    }

    static String module(Pipeline pipeline, String name, Comment header) {
        Circuit circuit = pipeline.circuit();
        int size = circuit.size();
        int last = pipeline.stages();
        return new Template("pipeline.v")
                .with("header", header)
                .with("top", name)
                .with(
                        "ports",
                        ports(
                                size * circuit.inputRange().bits(),
                                size * circuit.outputRange().bits()))
                .with("stages", last)
                .with("nextValid", last == 1 ? "s_axis_tvalid" : "{valid[" + (last - 1) + ":1], s_axis_tvalid}")
                .with("body", new PipelineWriter(pipeline).body())
                .fill();
    }

    static String ports(int inputBits, int outputBits) {
        String in = "[" + (inputBits - 1) + ":0]";
        String out = "[" + (outputBits - 1) + ":0]";
        int column = Math.max(in.length(), out.length());
        return new Template("ports.v")
                .with("bit", padded("", column))
                .with("input", padded(in, column))
                .with("output", padded(out, column))
                .fill()
                .stripTrailing();
    }

    private void nameNets(int signal, String name) {
        nets[signal][0] = new Net(name, bits(signal));
        for (int stage = 1; stage <= pipeline.stages(); stage++) {
            String register = "s" + stage + "_" + name;
            nets[signal][stage] = stage == pipeline.stage(signal) ? new Net(register, bits(signal)) : new Net(register);
        }
    }

    /** Marks every bit that is read, which decides the registers that exist and how wide the delays are. */
    private void connect() {
        int outputBits = circuit.outputRange().bits();
        circuit.outputs().forEach(term -> outputs.add(read(term, pipeline.stages() + 1, outputBits)));
        for (int signal = nets.length - 1; signal >= 0; signal--) {
            int stage = pipeline.stage(signal);
            for (int later = pipeline.stages(); later > stage; later--) {
                Net delay = nets[signal][later];
                if (delay.isRead()) {
                    nets[signal][later - 1].markRead(delay.high(), delay.low());
                }
            }
            if (nets[signal][0].isRead() || nets[signal][stage].isRead()) {
                int width = bits(signal);
                List<Term> terms = circuit.signals().get(signal).operands();
                operands.put(
                        signal,
                        terms.stream().map(term -> read(term, stage, width)).toList());
            }
        }
    }

    private Operand read(Term term, int stage, int width) {
        int signal = term.signal();
        return Operand.read(nets[signal][pipeline.stage(signal) == stage ? 0 : stage - 1], bits(signal), term, width);
    }

    private String body() {
        for (int lane = 0; lane < circuit.size(); lane++) {
            int bits = bits(lane);
            line("wire " + nets[lane][0].declaration() + " = s_axis_tdata[" + lane * bits + " +: " + bits + "];");
            unread.addAll(nets[lane][0].unread());
        }
        for (int stage = 1; stage <= pipeline.stages(); stage++) {
            writeStage(stage);
        }
        writeOutputs();
        if (!unread.isEmpty()) {
            line("");
            line("// Fractions that rounding drops, and high bits that a narrower sum does not need.");
            list("wire unused_bits = &{", unread, "};");
        }
        return body.toString().stripTrailing();
    }

    private void writeStage(int stage) {
        Map<String, String> declarations = new LinkedHashMap<>();
        Map<String, String> assignments = new LinkedHashMap<>();
        line("");
        line("// Stage " + stage);
        for (int signal : order) {
            Net register = nets[signal][stage];
            boolean computes = pipeline.stage(signal) == stage && operands.containsKey(signal);
            String value = computes ? writeWire(signal, register) : "";
            if (register.isRead()) {
                Range range = circuit.range(signal);
                String remark = computes ? "  // " + range.min() + " to " + range.max() : "";
                String source = computes ? value : nets[signal][stage - 1].select(register.high(), register.low());
                declarations.put("reg " + register.declaration() + ";", remark);
                assignments.put(INDENT + INDENT + register.name(), " <= " + source + ";");
                unread.addAll(register.unread());
            }
        }
        columns(declarations);
        line("");
        line("always @(posedge clk) begin");
        line(INDENT + "if (advance) begin");
        columns(assignments);
        line(INDENT + "end");
        line("end");
    }

    /** Gives a sum a wire if its own stage reads it, and returns what its register takes. */
    private String writeWire(int signal, Net register) {
        Net wire = nets[signal][0];
        if (!wire.isRead()) {
            return expression(signal);
        }
        line("wire " + wire.declaration() + " = " + expression(signal) + ";");
        if (!register.isRead()) {
            unread.addAll(wire.unread());
        }
        return wire.name();
    }

    private String expression(int position) {
        Signal signal = circuit.signals().get(position);
        List<Operand> sources = Objects.requireNonNull(operands.get(position));
        boolean plain = sources.size() == 2 && sources.stream().allMatch(Operand::isPlain);
        List<String> texts = sources.stream()
                .map(operand -> plain ? operand.net().name() : operand.expression())
                .toList();
        return switch (signal.operation()) {
            case ADD, INPUT -> String.join(" + ", texts);
            case SUBTRACT -> String.join(" - ", texts);
            case NEGATE -> "-" + texts.get(0);
            case OFFSET -> texts.get(0) + " + " + bits(position) + "'d" + signal.constant();
        };
    }

    private void writeOutputs() {
        String type = "wire [" + (circuit.outputRange().bits() - 1) + ":0] ";
        List<String> lanes = new ArrayList<>();
        line("");
        for (int lane = 0; lane < outputs.size(); lane++) {
            line(type + "y" + lane + " = " + outputs.get(lane).expression() + ";");
            lanes.add(0, "y" + lane);
        }
        line("");
        list("assign m_axis_tdata = {", lanes, "};");
    }

    private void list(String opening, List<String> items, String closing) {
        StringBuilder text = new StringBuilder(opening);
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i + 1 < items.size() ? ", " : closing);
            if (INDENT.length() + text.length() + item.length() > COLUMNS) {
                line(text.toString());
                text = new StringBuilder(INDENT);
            }
            text.append(item);
        }
        line(text.toString());
    }

    private void columns(Map<String, String> rows) {
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        rows.forEach((left, right) -> line(padded(left, width) + right));
    }

    private void line(String text) {
        body.append((INDENT + text).stripTrailing()).append('\n');
    }

    private int bits(int signal) {
        return circuit.range(signal).bits();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
