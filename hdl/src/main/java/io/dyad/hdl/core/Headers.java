package io.dyad.hdl.core;

import io.dyad.hdl.circuit.Circuit;
import io.dyad.hdl.text.Comment;
import io.dyad.transforms.graph.Inverse;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The comments that tell a core's user what it computes and how its bits are laid out. */
final class Headers {
    private static final MathContext GAIN_DIGITS = new MathContext(10);

    private Headers() {}

    static Comment ofCore(Core core) {
        CoreSpec spec = core.spec();
        String points = spec.kind().isTwoDimensional() ? spec.size() + " x " + spec.size() : spec.size() + "-point";
        boolean forward = spec.kind() == CoreKind.FORWARD || spec.kind() == CoreKind.FORWARD_2D;
        Comment comment = new Comment("The " + points + (forward ? " forward" : " inverse") + " transform "
                + spec.transform().name() + ", in " + core.adders() + " adders.");
        comment.paragraph(
                switch (spec.kind()) {
                    case FORWARD -> forward(core.circuits().get(0));
                    case INVERSE -> inverse(spec, core.circuits().get(0));
                    case FORWARD_2D -> block(spec, "the columns of a block of samples", "its coefficients");
                    case INVERSE_2D -> block(spec, "the coefficients of a block", "its columns of samples");
                });
        int fractionBits =
                spec.kind().isTwoDimensional() ? 0 : core.circuits().get(0).fractionBits();
        return describePorts(comment, spec, core.inputBits(), core.outputBits(), fractionBits, core.latency());
    }

    static Comment ofPass(CoreSpec spec, Pipeline pass, String lines) {
        Circuit circuit = pass.circuit();
        Comment comment = new Comment(
                "The pass of " + spec.top() + " over a block's " + lines + ", in " + circuit.adders() + " adders.");
        return describePorts(
                comment,
                spec,
                circuit.inputRange().bits(),
                circuit.outputRange().bits(),
                0,
                pass.stages());
    }

    private static String forward(Circuit circuit) {
        return "Output lane k is row k of the matrix T times the input vector, " + exactness(circuit)
                + ". 'dyad transform matrix' prints T.";
    }

    private static String inverse(CoreSpec spec, Circuit circuit) {
        Inverse inverse = spec.transform().graph(spec.size()).inverse();
        return "The output is inv(T) * diag(g) times the input vector, " + exactness(circuit) + ". "
                + (inverse.isTranspose() ? "T is taken as orthogonal, so that matrix is its transpose. " : "")
                + "To undo the forward core, divide its lane k by g[k] first, as a quantiser does for free. g = "
                + IntStream.range(0, spec.size())
                        .mapToObj(k -> new BigDecimal(inverse.gain(k), GAIN_DIGITS)
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static String exactness(Circuit circuit) {
        return circuit.graph().isExact() ? "exactly" : "rounded where and as the flow graph rounds";
    }

    private static String block(CoreSpec spec, String in, String out) {
        return spec.size() + " beats bring " + in + ", and " + spec.size() + " beats return " + out
                + ". Columns go from left to right, with the top sample in lane 0. Beat v of the coefficients has"
                + " vertical frequency v, and its lane u horizontal frequency u. The integers are those of the codec"
                + " for " + spec.plan().bitDepth() + "-bit pictures. Frequencies 0, 1, ... are these rows of T: "
                + IntStream.range(0, spec.size())
                        .mapToObj(frequency -> String.valueOf(spec.plan().row(frequency)))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static Comment describePorts(
            Comment comment, CoreSpec spec, int inputBits, int outputBits, int fractionBits, int latency) {
        String point = fractionBits == 0
                ? "integers"
                : "binary point above bit " + (fractionBits - 1) + " (a lane holds " + (1L << fractionBits)
                        + " times its value)";
        return comment.lines(
                        "s_axis_tdata  " + spec.size() + " lanes of " + inputBits + " bits, integers",
                        "m_axis_tdata  " + spec.size() + " lanes of " + outputBits + " bits, " + point)
                .paragraph("Lanes are two's complement, with lane 0 in the low bits. No input overflows. A beat can"
                        + " enter on every clock, and the latency is " + latency + (latency == 1 ? " clock" : " clocks")
                        + ". rst is synchronous and active high.")
                .lines("Generated by: " + spec.command());
    }
}
