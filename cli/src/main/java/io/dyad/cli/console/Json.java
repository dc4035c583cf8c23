package io.dyad.cli.console;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints results as JSON. */
public final class Json {
    private Json() {}

    /**
     * Returns the JSON for maps, collections, numbers and booleans. Null, and a number that is not finite, become
     * {@code null}; anything else becomes a string.
     */
    public static String of(@Nullable Object value) {
        return of(value, "\n");
    }

    private static String of(@Nullable Object value, String lineStart) {
        String inner = lineStart + "  ";
        if (value instanceof Map<?, ?> map) {
            StringJoiner object = new StringJoiner("," + inner, "{" + inner, lineStart + "}").setEmptyValue("{}");
            map.forEach((key, member) -> object.add(quoted(String.valueOf(key)) + ": " + of(member, inner)));
            return object.toString();
        } else if (value instanceof Collection<?> items) {
            StringJoiner array = new StringJoiner(", ", "[", "]");
            items.forEach(item -> array.add(of(item, lineStart)));
            return array.toString();
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        }
        return value == null || value instanceof Boolean ? String.valueOf(value) : quoted(value.toString());
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.isISOControl(character)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
