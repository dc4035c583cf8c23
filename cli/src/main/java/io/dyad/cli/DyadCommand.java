package io.dyad.cli;

import io.dyad.cli.console.Terminal;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command tree, with the options that every subcommand inherits. */
@Command(
        name = "dyad",
        description = "An image and video codec with multiplierless transforms, their benchmark and their Verilog.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 success, 1 failure, 2 wrong call. Try 'dyad COMMAND --help'.",
        versionProvider = DyadCommand.Version.class)
final class DyadCommand implements Terminal.Owner {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print a stack trace with an error.")
    boolean debug;

    DyadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    boolean debug() {
        return debug;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {
                "dyad " + Objects.requireNonNullElse(version, "(unpackaged)"),
                "Java " + Runtime.version() + ", Vector API " + (VectorModule.isLoaded() ? "on" : "off")
            };
        }
    }
}
