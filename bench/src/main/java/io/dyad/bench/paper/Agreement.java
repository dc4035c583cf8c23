package io.dyad.bench.paper;

import io.dyad.bench.table.Cell;
import java.math.BigDecimal;
import java.util.List;

/** Puts printed values beside recomputed ones, and counts how many of one part of the paper are met. */
final class Agreement {
    /** Keeps a value that lies exactly between two printed ones from failing by the last bit. */
    private static final double SLACK = 1e-9;

    private final String part;
    private int values;
    private int met;
    private double largestDifference;

    Agreement(String part) {
        this.part = part;
    }

    /** Returns the printed value, then ours with one more digit, which has a note if it rounds to something else. */
    List<Cell> compare(String printed, double ours) {
        BigDecimal value = new BigDecimal(printed);
        double difference = ours - value.doubleValue();
        boolean agrees = Math.abs(difference) <= value.ulp().doubleValue() / 2 + SLACK;
        values++;
        met += agrees ? 1 : 0;
        largestDifference = Math.max(largestDifference, Math.abs(difference));
        int decimals = value.scale() == 0 ? 0 : value.scale() + 1;
        Cell cell = Cell.number(ours, decimals);
        String note = "differs by " + Cell.signed(difference, decimals).text();
        return List.of(new Cell(printed, true, ""), agrees ? cell : cell.withNote(note));
    }

    List<Cell> summary() {
        return List.of(Cell.text(part), Cell.number(values), Cell.number(met), Cell.number(largestDifference, 4));
    }
}
