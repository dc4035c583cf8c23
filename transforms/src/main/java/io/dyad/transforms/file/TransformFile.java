package io.dyad.transforms.file;

import static io.dyad.transforms.file.PlainText.error;
import static io.dyad.transforms.file.PlainText.lineAt;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphText;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a user's file holds: flow graphs, or else matrices, the name of a base, and a scaling's B̂ and Ĝ. */
public final class TransformFile {
    private static final int SMALLEST_SIZE = 4;
    private static final int LARGEST_SIZE = 64;

    private static final Pattern INPUT = Pattern.compile("(?<![\\w.])x(\\d{1,4})\\b");
    private static final Pattern ASSIGNED_OUTPUT = Pattern.compile("\\by\\d++\\h*+=");
    private static final Pattern SIZE = Pattern.compile("(?m)^\\h*+size\\h++(\\d{1,4})\\h*+$");
    private static final Pattern LABEL = Pattern.compile("(?m)(?:^|(?<=;))\\h*+(?!dtype)(\\p{L}\\w*+)\\h*+=");
    private static final Pattern FACTOR = Pattern.compile("(?i)([BG])(?:_?hat)?_?\\d*+");

    private final SortedMap<Integer, FlowGraph> graphs = new TreeMap<>();
    private final SortedMap<Integer, FlowGraph> after = new TreeMap<>();
    private final SortedMap<Integer, FlowGraph> before = new TreeMap<>();
    private @Nullable String base;

    private TransformFile() {}

    /**
     * Parses text from {@link PlainText}.
     *
     * @throws IllegalArgumentException with the line and the cause
     */
    public static TransformFile parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("the file has no matrix or graph");
        }
        TransformFile file = new TransformFile();
        if (ASSIGNED_OUTPUT.matcher(text).find()
                || (text.contains("=") && INPUT.matcher(text).find())) {
            forEachSection(text, SIZE, file::addGraph);
        } else {
            forEachSection(text, LABEL, file::addMatrix);
        }
        return file;
    }

    /** Returns the transforms that the file spells out, by size. */
    public SortedMap<Integer, FlowGraph> graphs() {
        return graphs;
    }

    /** Returns B̂ by size. */
    public SortedMap<Integer, FlowGraph> after() {
        return after;
    }

    /** Returns Ĝ by size. */
    public SortedMap<Integer, FlowGraph> before() {
        return before;
    }

    /** Returns the name of the built-in base that the file scales. */
    public Optional<String> base() {
        return Optional.ofNullable(base);
    }

    static void requireSize(int size, int line) {
        if (size < SMALLEST_SIZE || size > LARGEST_SIZE || Integer.bitCount(size) != 1) {
            throw error(line, "a transform has 4, 8, 16, 32 or 64 points, not " + size);
        }
    }

    private interface SectionReader {
        /** The heading is empty for text before the first one. */
        void read(String heading, String body, int line);
    }

    private static void forEachSection(String text, Pattern headings, SectionReader reader) {
        Matcher next = headings.matcher(text);
        String heading = "";
        int start = 0;
        boolean more = true;
        while (more) {
            more = next.find();
            String body = text.substring(start, more ? next.start() : text.length());
            if (!heading.isEmpty() || !body.isBlank()) {
                reader.read(heading, body, lineAt(text, start));
            }
            if (more) {
                heading = next.group(1);
                start = next.end();
            }
        }
    }

    private void addGraph(String heading, String body, int line) {
        int size = heading.isEmpty() ? highestInput(body) + 1 : Integer.parseInt(heading);
        requireSize(size, line);
        FlowGraph graph = GraphText.parse("\n".repeat(line - 1) + body, size);
        try {
            GraphBytes.requireWithinLimit(graph);
            graph.inverse();
        } catch (IllegalArgumentException e) {
            throw error(line, e.getMessage() + " (in the " + size + "-point graph that begins here)");
        }
        put(graphs, graph, "transform", line);
    }

    private static int highestInput(String body) {
        List<MatchResult> inputs = INPUT.matcher(body).results().toList();
        return inputs.stream()
                .mapToInt(input -> Integer.parseInt(input.group(1)))
                .max()
                .orElse(-1);
    }

    private void addMatrix(String label, String body, int line) {
        Matcher factor = FACTOR.matcher(label);
        if (label.equalsIgnoreCase("base")) {
            if (base != null) {
                throw error(line, "the file names a base already");
            }
            base = body.replaceAll("[;'\"]", "").strip();
        } else if (!factor.matches()) {
            put(graphs, factorised(body, line), "transform", line);
        } else if (factor.group(1).equalsIgnoreCase("B")) {
            addFactor(after, "B", body, line);
        } else {
            addFactor(before, "G", body, line);
        }
    }

    private static void addFactor(SortedMap<Integer, FlowGraph> bySize, String kind, String body, int line) {
        if (FactorText.isProduct(body)) {
            for (int size = SMALLEST_SIZE; size < LARGEST_SIZE; size *= 2) {
                put(bySize, FactorText.graph(body, size, line), kind, line);
            }
        } else {
            put(bySize, factorised(body, line), kind, line);
        }
    }

    private static FlowGraph factorised(String body, int line) {
        double[][] matrix = MatrixText.parse(body, line);
        try {
            return FlowGraph.factorise(matrix);
        } catch (IllegalArgumentException e) {
            throw error(line, String.valueOf(e.getMessage()));
        }
    }

    private static void put(SortedMap<Integer, FlowGraph> bySize, FlowGraph graph, String kind, int line) {
        if (bySize.put(graph.size(), graph) != null) {
            throw error(line, "the file has a " + graph.size() + "-point " + kind + " already");
        }
    }
}
