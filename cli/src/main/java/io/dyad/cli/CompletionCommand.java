package io.dyad.cli;

import io.dyad.cli.console.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = "%nLoad it with: source <(dyad completion)")
final class CompletionCommand extends Subcommand {
    @Override
    protected void run() {
        terminal().out().print(AutoComplete.bash("dyad", Main.commandLine(new DyadCommand(terminal()))));
    }
}
