package io.dyad.bench.speed;

import io.dyad.bench.peer.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.util.ListStatistics;

/** Times the AVX2 transforms in x265's static library, through a small C program that is built on the spot. */
final class X265Assembly {
    private static final String SOURCE = "time-x265.c";

    private X265Assembly() {}

    static List<Measurement> measure(Path folder) throws IOException {
        try (InputStream source = Objects.requireNonNull(X265Assembly.class.getResourceAsStream(SOURCE))) {
            Files.copy(source, folder.resolve(SOURCE));
        }
        new Program("cc -O2 " + SOURCE + " -l:libx265.a -o time-x265; ./time-x265").run(folder, Map.of());

        Map<Case, ListStatistics> rates = new LinkedHashMap<>();
        for (String line : Files.readAllLines(folder.resolve("times.txt"))) {
            String[] words = line.split(" ", -1);
            Case what = new Case("x265", "AVX2 assembly", words[0], Integer.parseInt(words[1]));
            rates.computeIfAbsent(what, unused -> new ListStatistics()).addValue(Double.parseDouble(words[2]));
        }
        List<Measurement> measurements = new ArrayList<>();
        rates.forEach((what, statistics) -> measurements.add(Measurement.of(what, statistics, 1, Double.NaN)));
        return measurements;
    }
}
