package io.dyad.bench.paper;

import io.dyad.bench.table.Csv;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Values as the paper prints them. They are shown beside the results, and never enter one. */
final class Printed {
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

    Printed() throws IOException {
        load("methods.csv");
        load("metrics.csv");
    }

    private void load(String name) throws IOException {
        try (Reader in = new InputStreamReader(
                        Objects.requireNonNull(Printed.class.getResourceAsStream(name), name), StandardCharsets.UTF_8);
                Csv csv = new Csv(in)) {
            for (Optional<Map<String, String>> row = csv.next(); row.isPresent(); row = csv.next()) {
                rows.put(row.get().get("name"), row.get());
            }
        }
    }

    /** Returns an entry of a method's row, such as {@code VI}, or of a transform's, such as {@code abdct:VI}. */
    String get(String row, String column) {
        return Objects.requireNonNull(Objects.requireNonNull(rows.get(row), row).get(column), column);
    }

    /** Returns the ten bases. */
    List<String> bases() {
        return rows.keySet().stream()
                .filter(name -> name.endsWith(":JAM"))
                .map(name -> name.substring(0, name.indexOf(':')))
                .toList();
    }
}
