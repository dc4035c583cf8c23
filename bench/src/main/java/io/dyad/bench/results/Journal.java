package io.dyad.bench.results;

import static java.nio.file.StandardOpenOption.APPEND;

import io.dyad.datasets.FileErrors;
import io.dyad.datasets.output.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Results saved as they come, in a file for each image so that only one image's need be in memory. A process that is
 * killed can leave the start of a row at the end of a file, which is ignored and later cut off.
 */
public final class Journal {
    private final Path folder;

    /** Uses a folder that exists. */
    public Journal(Path folder) {
        this.folder = folder;
    }

    /** Returns an image's results, oldest first, and leaves its file ready for more. */
    public synchronized List<Result> recover(String imageId) throws IOException {
        Path file = file(imageId);
        if (!Files.exists(file)) {
            return List.of();
        }
        byte[] content = Files.readAllBytes(file);
        List<Result> results = parse(file, content);
        // Rows cannot be added after a torn one, nor under the headings of another version.
        if (wholeRows(content) < content.length
                || !new String(content, StandardCharsets.UTF_8).startsWith(ResultFormat.heading())) {
            OutputFile.write(file, ResultFormat.heading() + rows(results));
        }
        return results;
    }

    /** Saves results, of which there is at least one, all of one image. */
    public synchronized void append(List<Result> results) throws IOException {
        Path file = file(results.get(0).subject().id());
        String rows = rows(results);
        if (!Files.exists(file)) {
            OutputFile.write(file, ResultFormat.heading() + rows);
            return;
        }
        try {
            Files.write(file, rows.getBytes(StandardCharsets.UTF_8), APPEND);
        } catch (IOException e) {
            throw FileErrors.naming(file, e);
        }
    }

    private static String rows(List<Result> results) {
        return results.stream().map(ResultFormat::line).collect(Collectors.joining());
    }

    /** Forgets an image's results. */
    public synchronized void forget(String imageId) throws IOException {
        Files.deleteIfExists(file(imageId));
    }

    /** Returns the whole rows of a journal's file, which another process may be adding to. */
    static List<Result> read(Path file) throws IOException {
        return parse(file, Files.readAllBytes(file));
    }

    private static List<Result> parse(Path file, byte[] content) throws IOException {
        List<Result> results = new ArrayList<>();
        int length = wholeRows(content);
        if (length > 0) {
            ResultFile.forEachImage(file, new ByteArrayInputStream(content, 0, length), results::addAll);
        }
        return results;
    }

    private static int wholeRows(byte[] content) {
        int length = 0;
        boolean quoted = false;
        for (int i = 0; i < content.length; i++) {
            quoted ^= content[i] == '"';
            if (content[i] == '\n' && !quoted) {
                length = i + 1;
            }
        }
        return length;
    }

    private Path file(String imageId) {
        return folder.resolve(imageId + ".csv");
    }
}
