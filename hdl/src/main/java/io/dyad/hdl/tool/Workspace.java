package io.dyad.hdl.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A temporary folder in which tools run, one at a time. Neither it nor a tool outlives an interrupted JVM. */
public final class Workspace implements Closeable {
    private static final Duration LONGEST_RUN = Duration.ofHours(2);
    private static final String LOG = "tool.log";
    private static final Set<Workspace> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Workspace::close)));
    }

    /**
     * How a tool ended.
     *
     * @param tool the program
     * @param succeeded whether its exit status was 0
     * @param output what it printed on both streams
     */
    public record Outcome(Tool tool, boolean succeeded, String output) {
        /** Returns the output, or fails with the line that best tells what went wrong. */
        public String orThrow() throws IOException {
            if (succeeded) {
                return output;
            }
            List<String> lines = output.strip().lines().toList();
            throw new IOException(tool + " failed: "
                    + lines.stream()
                            .filter(line -> line.matches("(?i).*(error|%warning).*"))
                            .findFirst()
                            .orElse(lines.isEmpty() ? "it was killed" : lines.get(lines.size() - 1)));
        }
    }

    private final Path folder;
    private final Set<Process> running = ConcurrentHashMap.newKeySet();

    /** Makes an empty folder. */
    public Workspace() throws IOException {
        folder = Files.createTempDirectory("dyad-hdl-").toAbsolutePath();
        OPEN.add(this);
    }

    /** Returns where a file of this folder is. */
    public Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes texts by file name. */
    public void write(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(path(file.getKey()), file.getValue());
        }
    }

    /** Runs a tool to its end. */
    public Outcome run(Tool tool, List<String> arguments) throws IOException {
        return runWithin(LONGEST_RUN, tool, arguments)
                .orElseThrow(() -> new IOException(tool + " did not finish in " + LONGEST_RUN.toHours() + " hours"));
    }

    /** Runs a tool, and returns nothing if it had to be stopped at the limit. */
    public Optional<Outcome> runWithin(Duration limit, Tool tool, List<String> arguments) throws IOException {
        tool.require();
        List<String> command = new ArrayList<>(List.of(tool.toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(path(LOG).toFile());
        builder.environment().put("TMPDIR", folder.toString());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        running.add(process);
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                return Optional.empty();
            }
            return Optional.of(
                    new Outcome(tool, process.exitValue() == 0, new String(Files.readAllBytes(path(LOG)), UTF_8)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(tool + " was interrupted");
        } finally {
            stop(process);
            running.remove(process);
        }
    }

    @Override
    public void close() {
        running.forEach(Workspace::stop);
        delete(folder.toFile());
        OPEN.remove(this);
    }

    private static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A temporary file that stays behind is no reason to fail work that is done. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
