package io.dyad.cli.hdl;

import picocli.CommandLine.Command;

/** {@code dyad hdl}. */
@Command(
        name = "hdl",
        description = "Generate, verify, synthesise and simulate Verilog.",
        subcommands = {GenerateCommand.class, VerifyCommand.class, SynthCommand.class, ServeCommand.class})
public final class HdlCommand {}
