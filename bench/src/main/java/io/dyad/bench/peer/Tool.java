package io.dyad.bench.peer;

import java.util.Arrays;
import java.util.Optional;

/**
 * An encoder and its decoder. They read {@code in.*}, write {@code coded.*} and decode it to {@code out.*}.
 *
 * @param encoder the command that encodes
 * @param decoder the command that decodes
 * @param versionOption what makes the encoder print its version
 */
record Tool(Program encoder, Program decoder, String versionOption) {
    Tool(String encoder, String decoder, String versionOption) {
        this(new Program(encoder), new Program(decoder), versionOption);
    }

    /** Returns the encoder's version, if both programs are installed. */
    Optional<String> version() {
        return decoder.version("-version").isPresent() ? encoder.version(versionOption) : Optional.empty();
    }

    String arguments() {
        return encoder.template() + "; " + decoder.template();
    }

    /** Returns the name of the file that is called {@code stem} in either command. */
    String file(String stem) {
        return Arrays.stream(arguments().split("[ ;]+", -1))
                .filter(word -> word.startsWith(stem + "."))
                .findFirst()
                .orElseThrow();
    }
}
