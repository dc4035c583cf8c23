package io.dyad.hdl.text;

import java.util.ArrayList;
import java.util.List;

/** The comment at the head of a generated file. */
public final class Comment {
    private static final int COLUMNS = 97;

    private final List<String> lines = new ArrayList<>();

    /** Starts with a title. It is never wrapped, so that no word of a user's can start a line and become a pragma. */
    public Comment(String title) {
        lines.add(Names.printable(title));
    }

    /** Adds a paragraph, wrapped. */
    public Comment paragraph(String text) {
        lines.add("");
        String rest = text;
        while (rest.length() > COLUMNS) {
            int cut = rest.lastIndexOf(' ', COLUMNS);
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.add(rest);
        return this;
    }

    /** Adds a paragraph of lines that keep their layout. */
    public Comment lines(String... texts) {
        lines.add("");
        lines.addAll(List.of(texts));
        return this;
    }

    /** Returns the comment, without a final line break. */
    @Override
    public String toString() {
        return String.join(
                "\n", lines.stream().map(line -> ("// " + line).strip()).toList());
    }
}
