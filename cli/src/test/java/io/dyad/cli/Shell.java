package io.dyad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs scripts in bash, in a folder, as a user with the C locale, a cache of their own and no network would. */
final class Shell {
    static final Path REPOSITORY = Path.of("..").toAbsolutePath().normalize();

    private final Path folder;
    private final Path programs;

    /** {@code programs} is a folder to put first on the path. */
    Shell(Path folder, Path programs) {
        this.folder = folder;
        this.programs = programs;
    }

    Run run(String script) throws IOException, InterruptedException {
        Path logs = Files.createTempDirectory(folder, ".shell");
        // A file, because this JVM may itself be unable to pass on words outside ASCII.
        Path file = Files.writeString(logs.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
                .directory(folder.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("DYAD_.*|.*JAVA.*_OPT.*"));
        builder.environment().merge("PATH", programs.toString(), (old, first) -> first + ":" + old);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("DYAD_OFFLINE", "1");
        builder.environment().put("DYAD_CACHE", folder.resolve(".cache").toString());
        Process process = builder.start();
        process.getOutputStream().close();
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(ended).as("the script ends").isTrue();
        return new Run(
                process.exitValue(), Files.readAllBytes(logs.resolve("out")), Files.readString(logs.resolve("err")));
    }
}
