package io.dyad.hdl.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bundled text with <code>${name}</code> gaps. Values are put in once and never read as gaps themselves. */
public final class Template {
    private static final Pattern GAP = Pattern.compile("\\$\\{(\\w+)}");

    private final String text;
    private final Map<String, String> values = new HashMap<>();

    /** Loads a template by its file name. */
    public Template(String name) {
        text = resource("templates/" + name);
    }

    /** Returns a bundled file as it is. */
    public static String resource(String path) {
        try (InputStream in = Template.class.getResourceAsStream("/io/dyad/hdl/" + path)) {
            return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets the text of a gap. */
    public Template with(String name, Object value) {
        values.put(name, value.toString());
        return this;
    }

    /** Returns the text with every gap filled. */
    public String fill() {
        return GAP.matcher(text)
                .replaceAll(
                        gap -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(gap.group(1)), gap.group())));
    }
}
