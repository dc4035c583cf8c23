package io.dyad.bench.table;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One entry of a table.
 *
 * @param text what is shown; empty if the value is absent
 * @param numeric whether the text is a number, which is aligned right and sorted by value
 * @param note a remark that a page shows on hovering, or empty
 */
public record Cell(String text, boolean numeric, String note) {
    /** Returns a cell of words. */
    public static Cell text(String text) {
        return new Cell(text, false, "");
    }

    /** Returns a whole number. */
    public static Cell number(long value) {
        return new Cell(Long.toString(value), true, "");
    }

    /** Returns a rounded number, or an empty cell if the value is not finite. */
    public static Cell number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return absent("");
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        return new Cell(rounded.toPlainString(), true, "");
    }

    /** Returns a rounded difference, with a plus sign if it is positive. */
    public static Cell signed(double value, int decimals) {
        Cell cell = number(value, decimals);
        boolean positive = !cell.text.isEmpty() && Double.parseDouble(cell.text) > 0;
        return positive ? new Cell("+" + cell.text, true, "") : cell;
    }

    /** Returns an empty cell with the reason why there is no number. */
    public static Cell absent(String reason) {
        return new Cell("", true, reason);
    }

    /** Returns this cell with a remark. */
    public Cell withNote(String remark) {
        return new Cell(text, numeric, remark);
    }
}
