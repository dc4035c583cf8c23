package io.dyad.cli.transform;

import picocli.CommandLine.Command;

/** {@code dyad transform}. */
@Command(
        name = "transform",
        description = "List, analyse, draw and search for transforms.",
        subcommands = {
            ListCommand.class,
            MatrixCommand.class,
            AnalyzeCommand.class,
            CheckCommand.class,
            DrawCommand.class,
            ExportCommand.class,
            SearchCommand.class
        })
public final class TransformCommand {}
