package io.dyad.transforms.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Keeps the design with the least loss for each number of additions. */
final class Front<T> {
    record Entry<T>(int additions, double loss, T design) {}

    private final SortedMap<Integer, Entry<T>> best = new TreeMap<>();

    void offer(int additions, double loss, T design) {
        Entry<T> known = best.get(additions);
        if (known == null || loss < known.loss) {
            best.put(additions, new Entry<>(additions, loss, design));
        }
    }

    /** Returns the designs that beat every cheaper one, cheapest first. */
    List<Entry<T>> entries() {
        List<Entry<T>> entries = new ArrayList<>();
        for (Entry<T> entry : best.values()) {
            if (entries.isEmpty() || entry.loss < entries.get(entries.size() - 1).loss) {
                entries.add(entry);
            }
        }
        return entries;
    }
}
