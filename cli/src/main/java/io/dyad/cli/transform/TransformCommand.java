package io.dyad.cli.transform;

import picocli.CommandLine.Command;

/** {@code dyad transform}. */
@Command(
        name = "transform",
        description = "List, print and analyse transforms.",
        subcommands = {ListCommand.class, MatrixCommand.class, AnalyzeCommand.class})
public final class TransformCommand {}
