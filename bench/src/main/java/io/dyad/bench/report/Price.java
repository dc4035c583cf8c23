package io.dyad.bench.report;

import io.dyad.bench.results.Setup.TransformUse;
import io.dyad.bench.table.Csv;
import io.dyad.datasets.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Something that a transform costs or gains besides bits, which a report plots BD-rate against. */
public final class Price {
    static final Price ADDITIONS = new Price("additions", "Additions per sample", 1, TransformUse::additions);

    private final String name;
    private final String axis;
    private final int sign;
    private final ToDoubleFunction<TransformUse> value;

    private Price(String name, String axis, int sign, ToDoubleFunction<TransformUse> value) {
        this.name = name;
        this.axis = axis;
        this.sign = sign;
        this.value = value;
    }

    /** Reads a CSV with the columns {@code name}, {@code size} and {@code luts}. */
    public static Price luts(Path file) throws IOException {
        return new Price("LUTs", "LUTs of the one-dimensional core", 1, read(file, 1, "luts", "lut"));
    }

    /** Reads a CSV with the columns {@code name}, {@code size} and {@code gsamples_per_second}. */
    public static Price throughput(Path file) throws IOException {
        return new Price("throughput", "Throughput, Gsample/s", -1, read(file, -1, "gsamples_per_second"));
    }

    private static ToDoubleFunction<TransformUse> read(Path file, int sign, String... valueHeadings)
            throws IOException {
        Map<String, Double> best = new HashMap<>();
        try (Csv csv = new Csv(Files.newBufferedReader(file))) {
            String name = heading(csv, "name", "transform");
            String size = heading(csv, "size");
            String amount = heading(csv, valueHeadings);
            for (Optional<Map<String, String>> next = csv.next(); next.isPresent(); next = csv.next()) {
                Map<String, String> row = next.get();
                String text = row.getOrDefault(amount, "").strip();
                if (text.isEmpty() || !row.getOrDefault("direction", "forward").equals("forward")) {
                    continue;
                }
                if (!Csv.isNumber(text)) {
                    throw new IOException("row " + csv.row() + ": " + amount + " must be a number, not '" + text + "'");
                }
                String key = key(row.getOrDefault(name, ""), row.getOrDefault(size, ""));
                best.merge(key, Double.valueOf(text), (a, b) -> sign * a <= sign * b ? a : b);
            }
        } catch (IOException e) {
            throw FileErrors.naming(file, e);
        }
        return use -> best.getOrDefault(key(use.name(), Integer.toString(use.size())), Double.NaN);
    }

    private static String heading(Csv csv, String... accepted) throws IOException {
        return csv.headings().stream()
                .filter(heading -> Arrays.stream(accepted).anyMatch(heading.strip()::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new IOException("has no column '" + accepted[0] + "'"));
    }

    private static String key(String transform, String size) {
        return transform.strip().toLowerCase(Locale.ROOT) + "@" + size.strip();
    }

    String name() {
        return name;
    }

    String axis() {
        return axis;
    }

    /** Returns a curve's value, or NaN if it is not known. */
    double of(Curve curve) {
        return value.applyAsDouble(curve.setup().transform());
    }

    /** Returns the curves that no other beats in both bits and price, the cheapest first. */
    List<Curve> front(List<Curve> curves) {
        List<Curve> front = new ArrayList<>();
        curves.stream()
                .filter(curve -> !Double.isNaN(of(curve)) && curve.cost().count() > 0)
                .sorted(Comparator.comparingDouble((Curve curve) -> sign * of(curve))
                        .thenComparingDouble(curve -> curve.cost().value()))
                .forEachOrdered(curve -> {
                    if (front.isEmpty()
                            || curve.cost().value()
                                    < front.get(front.size() - 1).cost().value()) {
                        front.add(curve);
                    }
                });
        return front;
    }
}
