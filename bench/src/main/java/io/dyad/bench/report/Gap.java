package io.dyad.bench.report;

import io.dyad.bench.metric.Bjontegaard.Delta;
import io.dyad.bench.table.Cell;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A Bjontegaard difference, taken for each image and then averaged, with the reasons why images had none. */
final class Gap {
    private final Mean mean = new Mean();
    private final Map<String, Integer> remarks = new TreeMap<>();
    private int images;

    void add(Delta delta) {
        images++;
        delta.value().ifPresent(mean::add);
        if (!delta.remark().isEmpty()) {
            remarks.merge((delta.value().isPresent() ? "" : "left out because ") + delta.remark(), 1, Integer::sum);
        }
    }

    Mean mean() {
        return mean;
    }

    /** Returns what a reader should know. */
    List<String> remarks() {
        return remarks.entrySet().stream()
                .map(remark -> remark.getValue() + " of " + images + ": " + remark.getKey())
                .toList();
    }

    Cell cell(int decimals) {
        return Cell.signed(mean.value(), decimals).withNote(String.join("; ", remarks()));
    }
}
