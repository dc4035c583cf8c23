package io.dyad.bench.sweep;

import java.util.Arrays;
import java.util.Locale;

/** The questions that a sweep can ask. */
enum Study {
    /** Quality against the size of real files. */
    RATE,
    /** Quality against the number of coefficients kept. */
    KEPT,
    /** The same, with the exact inverse DCT in place of the transform's own. */
    EXACT_INVERSE;

    static Study parse(String text) {
        return Arrays.stream(values())
                .filter(study -> study.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("a study is rate, kept or exact-inverse, not '" + text + "'"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
