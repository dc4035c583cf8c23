package io.dyad.cli.bench;

import io.dyad.bench.compare.FileComparison;
import io.dyad.bench.metric.Metric;
import io.dyad.bench.metric.Quality;
import io.dyad.bench.results.Subject;
import io.dyad.bench.table.Cell;
import io.dyad.cli.console.Json;
import io.dyad.cli.console.ProgressBar;
import io.dyad.cli.console.Subcommand;
import io.dyad.cli.files.InputOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dyad compare}. */
@Command(name = "compare", description = "Measure how close a picture or a clip is to its original.")
public final class CompareCommand extends Subcommand {
    private record Line(String key, String label, Cell value, String unit) {}

    @Parameters(index = "0", paramLabel = "A", description = "The original.")
    Path original = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The other file, in any format. Its size gives the rate.")
    Path other = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    InputOptions reading = new InputOptions();

    /** For picocli. */
    public CompareCommand() {}

    @Override
    protected void run() throws IOException {
        FileComparison comparison;
        try (ProgressBar bar = terminal().progress("comparing")) {
            comparison = FileComparison.of(
                    original, other, reading.toReadOptions(terminal()), frames -> bar.update(frames, 0));
        }
        List<Line> lines = lines(comparison);
        if (json) {
            printJson(lines);
        } else {
            lines.forEach(this::print);
        }
    }

    private static List<Line> lines(FileComparison comparison) {
        List<Line> lines = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            double score = metric.of(comparison.quality()).orElse(Double.NaN);
            Cell value =
                    Double.isNaN(score) ? Cell.absent(metric.requirement()) : Cell.number(score, metric.decimals());
            String unit = score == Quality.MAX_PSNR ? "dB (the limit: no error to speak of)" : "dB";
            lines.add(new Line(metric.key(), metric.label(), value, metric.isPsnr() ? unit : ""));
        }
        Subject subject = comparison.subject();
        lines.add(new Line("frames", "Frames", Cell.number(subject.frames()), ""));
        comparison.bytes().ifPresent(bytes -> {
            lines.add(new Line("bytes", "Size", Cell.number(bytes), "bytes"));
            lines.add(new Line("bpp", "Rate", Cell.number(subject.bitsPerPixel(bytes), 4), "bits per pixel"));
            if (subject.isClip()) {
                lines.add(new Line("kbps", "", Cell.number(subject.kilobitsPerSecond(bytes), 2), "kbit/s"));
            }
        });
        return lines;
    }

    private void print(Line line) {
        String value = line.value.text().isEmpty() ? "none: " + line.value.note() : line.value.text() + " " + line.unit;
        terminal().out().println(String.format(Locale.ROOT, "%-10s%s", line.label, value.strip()));
    }

    private void printJson(List<Line> lines) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (Line line : lines) {
            boolean absent = line.value.text().isEmpty();
            object.put(line.key, absent ? null : new BigDecimal(line.value.text()));
            if (absent) {
                notes.add(line.value.note());
            }
        }
        object.put("notes", notes);
        terminal().out().println(Json.of(object));
    }
}
