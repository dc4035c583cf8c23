package io.dyad.bench.peer;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command line of an installed program. It runs without a shell, on files whose names are fixed, so nothing that a
 * user wrote reaches it.
 *
 * @param template words between spaces, with names in braces for values; a semicolon starts another command
 */
public record Program(String template) {
    private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+[\\w.+-]*");

    private record Exit(int status, String output) {}

    String name() {
        return template.substring(0, template.indexOf(' '));
    }

    /** Returns the program's name and version, or nothing if it is not installed. */
    public Optional<String> version(String option) {
        try {
            Matcher number = VERSION.matcher(execute(new ProcessBuilder(name(), option)).output);
            return Optional.of(name() + (number.find() ? " " + number.group() : ""));
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    /** Runs the commands in a folder, with these values for the names in braces. */
    public void run(Path folder, Map<String, String> values) throws IOException {
        String line = template;
        for (Map.Entry<String, String> value : values.entrySet()) {
            line = line.replace("{" + value.getKey() + "}", value.getValue());
        }
        for (String command : line.split("; ", -1)) {
            run(folder, List.of(command.split(" ", -1)));
        }
    }

    private static void run(Path folder, List<String> words) throws IOException {
        Exit exit = execute(new ProcessBuilder(words).directory(folder.toFile()));
        if (exit.status != 0) {
            List<String> lines = exit.output.strip().lines().toList();
            String cause = lines.stream()
                    .filter(text -> text.matches("(?i).*error.*"))
                    .findFirst()
                    .orElse(lines.isEmpty() ? "no message" : lines.get(lines.size() - 1));
            throw new IOException(words.get(0) + " ended with status " + exit.status + ": " + cause);
        }
    }

    private static Exit execute(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            return new Exit(process.waitFor(), text);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            process.destroy();
        }
    }
}
