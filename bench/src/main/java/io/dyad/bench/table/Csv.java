package io.dyad.bench.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Comma-separated values with a row of headings. Text that a spreadsheet would run as a formula is written after an
 * apostrophe, which reading removes.
 */
public final class Csv implements Closeable {
    private static final String GUARDED = "=+-@\t\r\n'";
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d*)?([eE][-+]?\\d{1,2})?");

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final List<String> headings;

    /** Reads the headings. Closing this closes the reader. */
    public Csv(Reader text) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        buffered.mark(1);
        if (buffered.read() != BYTE_ORDER_MARK) {
            buffered.reset();
        }
        parser = CSVFormat.DEFAULT.parse(buffered);
        records = parser.iterator();
        headings = nextValues().orElse(List.of());
    }

    /** Returns one row with its line break. */
    public static String line(List<Cell> cells) {
        return cells.stream().map(Csv::field).collect(Collectors.joining(",", "", "\n"));
    }

    private static String field(Cell cell) {
        String text = cell.text();
        if (cell.numeric() || text.isEmpty()) {
            return text;
        }
        String guarded = GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        // Spreadsheets in some locales also split at semicolons and tabs.
        boolean splits = guarded.chars().anyMatch(character -> ",;\t\"\r\n".indexOf(character) >= 0);
        return splits ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    /** Tells whether a value is a finite decimal number. */
    public static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    /** Returns the first row. */
    public List<String> headings() {
        return headings;
    }

    /** Returns the next row by heading, or nothing at the end. */
    public Optional<Map<String, String>> next() throws IOException {
        Optional<List<String>> values = nextValues();
        if (values.isEmpty()) {
            return Optional.empty();
        }
        if (values.get().size() != headings.size()) {
            throw new IOException("row " + row() + " has " + values.get().size() + " values, not " + headings.size());
        }
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            row.put(headings.get(i), values.get().get(i));
        }
        return Optional.of(row);
    }

    /** Returns the number of the row last read; the headings are row 1. */
    public long row() {
        return parser.getRecordNumber();
    }

    private Optional<List<String>> nextValues() throws IOException {
        try {
            if (!records.hasNext()) {
                return Optional.empty();
            }
            return Optional.of(records.next().stream().map(Csv::unguard).toList());
        } catch (UncheckedIOException e) {
            throw new IOException("not CSV text after row " + row(), e);
        }
    }

    private static String unguard(String text) {
        boolean guarded = text.length() > 1 && text.charAt(0) == '\'' && GUARDED.indexOf(text.charAt(1)) >= 0;
        return guarded ? text.substring(1) : text;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
