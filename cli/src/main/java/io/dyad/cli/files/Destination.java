package io.dyad.cli.files;

import io.dyad.cli.console.Terminal;
import io.dyad.datasets.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;

/** Opens a command's output, where {@code -} is standard output, and keeps it away from the input. */
final class Destination {
    static final Path STANDARD_INPUT = Path.of("standard input");

    private Destination() {}

    static boolean isStandardStream(Path argument) {
        return argument.toString().equals("-");
    }

    static OutputFile open(Path output, Path input, Terminal terminal) throws IOException {
        if (isStandardStream(output)) {
            return OutputFile.direct(Path.of("standard output"), terminal.binaryOut());
        }
        OutputFile.requireDistinct(output, isStandardStream(input) ? Path.of("/dev/stdin") : input);
        return OutputFile.create(output);
    }
}
