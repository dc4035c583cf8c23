package io.dyad.datasets.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The unfinished output files of this process, which are deleted if it is interrupted. */
final class Drafts {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Drafts::discardAll, "dyad-drafts"));
    }

    private Drafts() {}

    /** Not {@code Files.createTempFile}, whose files only their owner may read. */
    static synchronized Path createBeside(Path target) throws IOException {
        if (exiting) {
            throw new InterruptedIOException("interrupted");
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = Files.createFile(target.resolveSibling(".dyad-" + unique + ".part"));
        OPEN.add(draft);
        return draft;
    }

    static synchronized void discard(Path draft) throws IOException {
        OPEN.remove(draft);
        Files.deleteIfExists(draft);
    }

    private static synchronized void discardAll() {
        exiting = true;
        OPEN.forEach(draft -> draft.toFile().delete());
    }
}
