package io.dyad.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Java installation, for tests that need a fresh process or another release. */
public record Jvm(Path home) {
    private static final int BASELINE = 17;

    public static Jvm current() {
        return new Jvm(Path.of(System.getProperty("java.home")));
    }

    /** Returns one of each release from 17 on: this one, those beside it, and those in JAVA_HOME_* variables. */
    public static List<Jvm> installed() throws IOException {
        List<Path> homes = new ArrayList<>();
        try (Stream<Path> siblings = Files.list(current().home.getParent())) {
            siblings.sorted().forEach(homes::add);
        }
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("JAVA_HOME_")) {
                homes.add(Path.of(value));
            }
        });
        Map<Integer, Jvm> byRelease = new TreeMap<>(Map.of(Runtime.version().feature(), current()));
        for (Path home : homes) {
            Path release = home.resolve("release");
            Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                    .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
            if (version.find() && Integer.parseInt(version.group(1)) >= BASELINE) {
                byRelease.putIfAbsent(Integer.parseInt(version.group(1)), new Jvm(home));
            }
        }
        return List.copyOf(byRelease.values());
    }

    /** Runs {@code java} in a folder, requires success, and returns all that it printed on either stream. */
    public String run(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "java", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
