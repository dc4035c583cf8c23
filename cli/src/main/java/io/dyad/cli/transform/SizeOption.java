package io.dyad.cli.transform;

import picocli.CommandLine.Option;

/** The size at which a command looks at a transform. */
final class SizeOption {
    @Option(names = "--size", paramLabel = "N", description = "4, 8, 16, 32 or 64 points (default: ${DEFAULT-VALUE}).")
    int points = 16;
}
