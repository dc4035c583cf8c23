package io.dyad.transforms.file;

import static io.dyad.transforms.file.PlainText.error;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one matrix as it is pasted from a paper, a spreadsheet, MATLAB, NumPy, C or LaTeX. */
final class MatrixText {
    private static final int FINEST_FRACTION = 1024;
    private static final int LARGEST_ENTRY = 32_768;
    private static final int LONGEST_QUOTE = 24;

    /** No matrix has fewer columns, so a line of this many single numbers is a row whatever separates them. */
    private static final int FEWEST_COLUMNS = 4;

    private static final Pattern WRAPPING =
            Pattern.compile("\\b(?:np\\.|numpy\\.)?(?:array|matrix)\\h*+\\(|\\bdtype\\h*+=\\h*+[\\w.]++|[\"$]"
                    + "|\\\\(?:begin|end)\\{\\w++}(?:\\{[lcr]++})?|\\\\(?:left|right)\\b|\\\\phantom\\{-}");
    private static final Pattern LATEX_FRACTION = Pattern.compile("\\\\[dt]?frac\\{(-?\\d++)}\\{(\\d++)}");
    private static final Pattern TOKEN = Pattern.compile("[\\[\\]{}();]|[^\\s\\[\\]{};,&()]++");
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?)(?:/(\\d{1,9}))?");
    private static final Pattern CELL = Pattern.compile("[-+]?\\d++(?:[.,/]\\d++)?");

    private final List<double[]> rows = new ArrayList<>();
    private final List<Integer> rowLines = new ArrayList<>();
    private final List<Double> row = new ArrayList<>();
    private int line;
    private int depth;

    private MatrixText(int firstLine) {
        line = firstLine;
    }

    /**
     * Returns a square, regular, dyadic matrix.
     *
     * @throws IllegalArgumentException with the line and the cause, if the text is anything else
     */
    static double[][] parse(String text, int firstLine) {
        MatrixText reader = new MatrixText(firstLine);
        for (String written : text.split("\n", -1)) {
            reader.readLine(written);
            reader.line++;
        }
        reader.endRow();
        return reader.checked(firstLine);
    }

    private void readLine(String written) {
        String bare = LATEX_FRACTION
                .matcher(WRAPPING.matcher(written).replaceAll(""))
                .replaceAll("$1/$2")
                .replace("\\\\", ";")
                .replaceAll("\\h++", " ")
                .replaceAll(" ?/ ?", "/")
                .strip();
        boolean continues = bare.endsWith("...");
        Matcher tokens = TOKEN.matcher(continues ? bare.substring(0, bare.length() - 3) : fromSpreadsheet(bare));
        while (tokens.find()) {
            read(tokens.group());
        }
        // NumPy breaks a long row inside its own brackets.
        if (!continues && depth < 2) {
            endRow();
        }
    }

    /** Where semicolons or blanks separate single numbers, a semicolon ends no row and a comma is a decimal mark. */
    private static String fromSpreadsheet(String written) {
        for (String separator : List.of(" ?; ?", " ")) {
            String[] cells = written.split(separator, 0);
            if (cells.length >= FEWEST_COLUMNS && Arrays.stream(cells).allMatch(CELL.asMatchPredicate())) {
                return String.join(" ", cells).replace(',', '.');
            }
        }
        return written;
    }

    private void read(String token) {
        switch (token) {
            case "[", "{", "(" -> {
                endRow();
                depth++;
            }
            case "]", "}", ")" -> {
                endRow();
                depth--;
            }
            case ";" -> endRow();
            default -> {
                if (row.isEmpty()) {
                    rowLines.add(line);
                }
                row.add(entry(token));
            }
        }
    }

    private double entry(String token) {
        Matcher number = NUMBER.matcher(token);
        if (!number.matches()) {
            String shown = token.length() > LONGEST_QUOTE ? token.substring(0, LONGEST_QUOTE) + "..." : token;
            throw error(line, "expected a number but found '" + shown + "'; a comment begins with #");
        }
        BigDecimal denominator = new BigDecimal(number.group(2) == null ? "1" : number.group(2));
        if (denominator.signum() == 0) {
            throw error(line, token + " divides by zero");
        }
        BigDecimal[] steps = new BigDecimal(number.group(1))
                .multiply(BigDecimal.valueOf(FINEST_FRACTION))
                .divideAndRemainder(denominator);
        if (steps[1].signum() != 0) {
            throw error(
                    line,
                    token + " is not dyadic: entries are whole multiples of 1/" + FINEST_FRACTION
                            + ", so write them in full and leave out the rows' normalisation");
        }
        double value = steps[0].doubleValue() / FINEST_FRACTION;
        if (Math.abs(value) > LARGEST_ENTRY) {
            throw error(line, token + " is too large: entries lie within ±" + LARGEST_ENTRY);
        }
        return value;
    }

    private void endRow() {
        if (!row.isEmpty()) {
            rows.add(row.stream().mapToDouble(Double::doubleValue).toArray());
            row.clear();
        }
    }

    private double[][] checked(int firstLine) {
        if (rows.isEmpty()) {
            throw error(firstLine, "expected a matrix");
        }
        // If any row fits the number of rows, the others are the ones to blame.
        int width = rows.stream().anyMatch(entries -> entries.length == rows.size()) ? rows.size() : rows.get(0).length;
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).length != width) {
                throw error(
                        rowLines.get(k),
                        "the matrix is ragged: row " + (k + 1) + " has " + rows.get(k).length + " entries, not "
                                + width);
            }
        }
        if (width != rows.size()) {
            throw error(
                    rowLines.get(Math.min(width, rows.size() - 1)),
                    "the matrix is not square: it is " + rows.size() + " by " + width);
        }
        TransformFile.requireSize(width, rowLines.get(0));
        double[][] matrix = rows.toArray(new double[0][]);
        int dependent = Rank.firstDependentRow(matrix, FINEST_FRACTION);
        if (dependent >= 0) {
            throw error(
                    rowLines.get(dependent),
                    "the matrix is singular: row " + (dependent + 1) + " is zero or a combination of the rows above");
        }
        return matrix;
    }
}
