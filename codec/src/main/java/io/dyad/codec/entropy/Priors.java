package io.dyad.codec.entropy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The state in which every context starts. It is part of the format, and is kept in {@code priors.txt}. */
final class Priors {
    private static final long[] STATES = parse(load());

    private Priors() {}

    static long[] states() {
        return STATES.clone();
    }

    private static byte[] load() {
        try (InputStream text = Priors.class.getResourceAsStream("priors.txt")) {
            return Objects.requireNonNull(text, "priors.txt is missing from the jar")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads hexadecimal words and skips comments, byte by byte: a cold start waits for this loop. */
    private static long[] parse(byte[] text) {
        long[] states = new long[Element.total()];
        int context = 0;
        boolean comment = false;
        for (byte character : text) {
            if (comment || character == '#') {
                comment = character != '\n';
            } else if (character >= '0') {
                states[context] = states[context] << 4 | (character <= '9' ? character - '0' : character - 'a' + 10);
            } else if (character != '\r') {
                context++;
            }
        }
        if (context != states.length) {
            throw new IllegalStateException("priors.txt has " + context + " contexts, not " + states.length);
        }
        return states;
    }
}
