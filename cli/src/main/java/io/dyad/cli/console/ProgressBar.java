package io.dyad.cli.console;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Progress on standard error: a bar for a person, and an occasional plain line for a log. Work that ends quickly shows
 * nothing. Any thread may update it.
 */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final long BAR_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LOG_INTERVAL = TimeUnit.SECONDS.toNanos(10);

    private final Terminal terminal;
    private final String label;
    private final LongSupplier clock;
    private final long start;
    private long lastShown;
    private boolean closed;

    ProgressBar(Terminal terminal, String label, LongSupplier clock) {
        this.terminal = terminal;
        this.label = label;
        this.clock = clock;
        this.start = clock.getAsLong();
        this.lastShown = start;
    }

    /** Says that {@code done} of {@code total} steps are done; a total of 0 is one that is not known. */
    public synchronized void update(long done, long total) {
        if (done != total && isDue()) {
            show(total > 0 ? gauge((double) done / total) + "  " + done + "/" + total : Long.toString(done));
        }
    }

    /** Says that a fraction of the work, from 0 to 1, is done. */
    public synchronized void update(double fraction) {
        if (fraction < 1 && isDue()) {
            show(gauge(fraction));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.showStatus("");
    }

    private boolean isDue() {
        return !closed && clock.getAsLong() - lastShown >= (terminal.isInteractive() ? BAR_INTERVAL : LOG_INTERVAL);
    }

    private void show(String state) {
        lastShown = clock.getAsLong();
        if (terminal.isInteractive()) {
            terminal.showStatus(label + " " + state);
        } else {
            terminal.note(label + " " + state);
        }
    }

    private String gauge(double fraction) {
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * WIDTH);
        String gauge = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (done * 100) + "%";
        if (done == 0) {
            return gauge;
        }
        long left = Math.round((clock.getAsLong() - start) / 1e9 * (1 - done) / done);
        return gauge + String.format(Locale.ROOT, "  %d:%02d left", left / 60, left % 60);
    }
}
