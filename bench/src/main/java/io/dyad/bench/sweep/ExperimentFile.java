package io.dyad.bench.sweep;

import io.dyad.bench.peer.Peers;
import io.dyad.bench.results.Anchor;
import io.dyad.bench.table.Markup;
import io.dyad.datasets.FileErrors;
import io.dyad.datasets.output.OutputFile;
import io.dyad.transforms.Transforms;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An experiment as lines of {@code key = value}. A key that is repeated adds values, a line that starts with {@code #}
 * is a comment, and files are named relative to the experiment's own folder.
 */
public final class ExperimentFile {
    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";
    private static final String BANNER =
            "# Written by dyad bench. Remove this line to keep later runs from replacing it.";
    private static final long MOST_BYTES = 16 << 20;

    private ExperimentFile() {}

    /** Reads a file. A mistake in it is reported with its line. */
    public static Experiment read(Path file) throws IOException {
        List<String> lines = lines(file);
        Experiment experiment = Experiment.DEFAULT;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            try {
                experiment = line.isEmpty() || line.startsWith("#") ? experiment : add(experiment, line);
            } catch (IllegalArgumentException e) {
                throw FileErrors.naming(file, new IOException("line " + (i + 1) + ": " + e.getMessage(), e));
            }
        }
        return withFilesIn(file.resolveSibling(""), experiment, ExperimentFile::shortened);
    }

    private static List<String> lines(Path file) throws IOException {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new IOException("too large to be an experiment");
            }
            return Files.readAllLines(file);
        } catch (CharacterCodingException e) {
            throw FileErrors.naming(file, new IOException("not UTF-8 text", e));
        } catch (IOException e) {
            throw FileErrors.naming(file, e);
        }
    }

    private static Experiment add(Experiment experiment, String line) {
        int equals = line.indexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("expected 'key = value'");
        }
        String name = line.substring(0, equals).strip();
        String value = line.substring(equals + 1).strip();
        if (name.equals(VERSION_KEY)) {
            if (!value.equals(VERSION)) {
                throw new IllegalArgumentException("this Dyad reads version " + VERSION + ", not '" + value + "'");
            }
            return experiment;
        }
        Key key = Arrays.stream(Key.values())
                .filter(known -> known.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown key '" + name + "'; the keys are "
                        + Arrays.stream(Key.values()).map(Key::toString).collect(Collectors.joining(", "))));
        List<String> values = new ArrayList<>(experiment.chosen().getOrDefault(key, List.of()));
        values.add(value);
        return experiment.with(key, values);
    }

    /** Writes a file that repeats an experiment, unless that would replace one of the user's own. */
    static void record(Experiment experiment, Path file) throws IOException {
        if (!Files.exists(file)
                || Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(BANNER)) {
            OutputFile.write(file, format(experiment));
        }
    }

    /** Returns the text of a file that repeats an experiment from anywhere, even if the defaults change. */
    static String format(Experiment experiment) {
        Experiment portable = withFilesIn(Path.of("").toAbsolutePath(), experiment, UnaryOperator.identity());
        StringBuilder text = new StringBuilder(BANNER + "\n");
        text.append(VERSION_KEY + " = " + VERSION + "\n");
        for (Key key : Key.values()) {
            List<String> values = portable.values(key);
            boolean oneLine = key.isCommaSeparated() && !values.isEmpty();
            for (String value : oneLine ? List.of(String.join(", ", values)) : values) {
                text.append(key).append(" = ").append(Markup.printable(value)).append('\n');
            }
        }
        return text.toString();
    }

    /** Replaces each name of something that exists in a folder by its path. */
    private static Experiment withFilesIn(Path folder, Experiment experiment, UnaryOperator<Path> transformPath) {
        Experiment resolved = experiment;
        for (Key key : List.of(Key.INPUT, Key.TRANSFORMS, Key.ANCHOR)) {
            UnaryOperator<String> resolve = key == Key.INPUT
                    ? value -> existing(folder, value).map(Path::toString).orElse(value)
                    : value -> withTransformFilesIn(folder, value, transformPath);
            resolved = resolved.with(
                    key,
                    experiment.chosen().getOrDefault(key, List.of()).stream()
                            .map(resolve)
                            .toList());
        }
        return resolved;
    }

    /** Any part of {@code BASE:SCALING@BLOCK} but the last can be a file. */
    private static String withTransformFilesIn(Path folder, String value, UnaryOperator<Path> transformPath) {
        Anchor whole = Anchor.parse(value);
        String name = Arrays.stream(whole.name().split(":", -1))
                .map(part -> existing(folder, part)
                        .filter(file -> Files.isRegularFile(file) && !isBuiltIn(part))
                        .map(file -> transformPath.apply(file).toString())
                        .orElse(part))
                .collect(Collectors.joining(":"));
        return new Anchor(name, whole.block()).toString();
    }

    /** The launcher is a file called {@code dyad}, and must not be taken for the transform. */
    private static boolean isBuiltIn(String word) {
        return Stream.concat(Transforms.names().stream(), Peers.NAMES.stream())
                .flatMap(name -> Arrays.stream(name.split(":", -1)))
                .anyMatch(word::equalsIgnoreCase);
    }

    /** A transform is known by its path, which should be as short as on a command line. */
    private static Path shortened(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return file.startsWith(here) ? here.relativize(file) : file;
    }

    private static Optional<Path> existing(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name)).filter(Files::exists);
        } catch (InvalidPathException notAFileName) {
            return Optional.empty();
        }
    }
}
