package io.dyad.hdl.verify;

import io.dyad.hdl.core.Core;
import io.dyad.hdl.text.Template;
import io.dyad.hdl.tool.Tool;
import io.dyad.hdl.tool.Workspace;
import io.dyad.transforms.graph.Range;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A core with its self-checking test bench and golden vectors. */
public final class TestBench {
    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> verilog;
    private final int beats;

    /** Computes the vectors and writes the bench. */
    public TestBench(Core core) {
        String top = core.spec().top();
        GoldenVectors golden = new GoldenVectors(core);
        beats = golden.inputs().size();
        files.putAll(core.sources());
        verilog = new ArrayList<>(files.keySet());
        verilog.add(top + "_tb.v");
        files.put(
                top + "_tb.v",
                new Template("bench.v")
                        .with("top", top)
                        .with("sources", String.join(" ", verilog))
                        .with("size", core.spec().size())
                        .with("inputBits", core.inputBits())
                        .with("outputBits", core.outputBits())
                        .with("latency", core.latency())
                        .with("beats", beats)
                        .fill());
        files.put(top + "_input.hex", hex(golden.inputs(), core.inputBits()));
        files.put(top + "_expected.hex", hex(golden.outputs(), core.outputBits()));
    }

    /** Returns the core's sources, the bench and the vectors, by file name. */
    public Map<String, String> files() {
        return new LinkedHashMap<>(files);
    }

    /** Runs the bench in Icarus Verilog. */
    public Verdict simulate() throws IOException {
        return simulate(Map.of());
    }

    /** Runs the bench with some files replaced, such as a core that was edited. */
    public Verdict simulate(Map<String, String> replacements) throws IOException {
        try (Workspace workspace = new Workspace()) {
            workspace.write(files);
            workspace.write(replacements);
            List<String> arguments = new ArrayList<>(List.of("-g2001", "-o", "bench.vvp"));
            arguments.addAll(verilog);
            workspace.run(Tool.IVERILOG, arguments).orThrow();
            Workspace.Outcome outcome = workspace.run(Tool.VVP, List.of("-n", "bench.vvp"));
            for (String line : outcome.output().lines().toList()) {
                if (line.startsWith("FAIL: ")) {
                    return new Verdict(false, line.substring("FAIL: ".length()));
                }
            }
            boolean passed = outcome.orThrow().contains("PASS: " + beats + " beats");
            return new Verdict(passed, passed ? beats + " beats" : "the bench ended early");
        }
    }

    private static String hex(List<long[]> beats, int bits) {
        StringBuilder text = new StringBuilder();
        for (long[] lanes : beats) {
            // The leading one keeps leading zeros; sizes are multiples of four, so it is a digit of its own.
            BigInteger beat = BigInteger.ONE;
            for (int lane = lanes.length - 1; lane >= 0; lane--) {
                if (new Range(lanes[lane], lanes[lane]).bits() > bits) {
                    throw new IllegalStateException(lanes[lane] + " does not fit a lane of " + bits + " bits");
                }
                beat = beat.shiftLeft(bits).or(BigInteger.valueOf(lanes[lane] & ((1L << bits) - 1)));
            }
            text.append(beat.toString(16).substring(1)).append('\n');
        }
        return text.toString();
    }
}
