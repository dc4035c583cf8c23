package io.dyad.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.cli.console.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One call of {@code dyad} inside the test's JVM, and what it printed. */
public record Run(int exitCode, byte[] outBytes, String err) {
    public static Run dyad(Object... arguments) {
        return piped(new byte[0], arguments);
    }

    public static Run piped(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, false), words);
        return new Run(exitCode, out.toByteArray(), err.toString(UTF_8));
    }

    public String out() {
        return new String(outBytes, UTF_8);
    }

    public Run succeeded() {
        assertThat(exitCode)
                .as("exit status, with this on standard error: %s", err)
                .isZero();
        return this;
    }

    /** Checks the exit status and that the error is one line, and returns that line. */
    public String failedWith(int expected) {
        assertThat(exitCode)
                .as("exit status, with this on standard error: %s", err)
                .isEqualTo(expected);
        assertThat(err).startsWith("dyad: ").hasLineCount(1).doesNotContain("Exception");
        return err.strip();
    }
}
