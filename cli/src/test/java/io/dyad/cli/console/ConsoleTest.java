package io.dyad.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long seconds;

    @Test
    void aNoteGoesAboveTheBar() {
        Terminal terminal = terminal(true);
        String drawn = "sweep [######------------------] 25%  1:30 left  1/4";
        String erased = "\r" + " ".repeat(drawn.length()) + "\r";
        try (ProgressBar bar = bar(terminal)) {
            seconds = 30;
            bar.update(1, 4);
            terminal.note("hello");
        }
        assertThat(err.toString(UTF_8))
                .isEqualTo("\r" + drawn + erased + "dyad: hello" + System.lineSeparator() + "\r" + drawn + erased);
    }

    @Test
    void aLogGetsALineEveryTenSeconds() {
        try (ProgressBar bar = bar(terminal(false))) {
            for (seconds = 0; seconds < 25; seconds++) {
                bar.update(seconds, 0);
            }
        }
        assertThat(err.toString(UTF_8).lines()).containsExactly("dyad: sweep 10", "dyad: sweep 20");
    }

    @Test
    void aWrappedFailureIsOneLineWithItsFileAndCause() {
        Throwable failure = new CompletionException(new UncheckedIOException(new NoSuchFileException("a\nb\033.png")));
        assertThat(Failures.report(failure, terminal(false), false)).isEqualTo(1);
        assertThat(err.toString(UTF_8).lines()).containsExactly("dyad: a b?.png: no such file or folder");
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() {
        assertThat(Failures.report(new OutOfMemoryError(), terminal(false), false))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("DYAD_OPTS=-Xmx").hasLineCount(1);
    }

    private Terminal terminal(boolean interactive) {
        return new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, interactive);
    }

    private ProgressBar bar(Terminal terminal) {
        return new ProgressBar(terminal, "sweep", () -> TimeUnit.SECONDS.toNanos(seconds));
    }
}
