package io.dyad.cli.paper;

import io.dyad.bench.paper.PaperReport;
import io.dyad.bench.table.Table;
import io.dyad.cli.console.ProgressBar;
import io.dyad.cli.console.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dyad paper}. */
@Command(name = "paper", description = "Recompute the paper's tables and figures, beside the printed values.")
public final class PaperCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The report's folder (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of("paper-report");

    @Override
    protected void run() throws IOException {
        Table summary;
        try (ProgressBar bar = terminal().progress("recomputing")) {
            summary = PaperReport.write(folder, bar::update);
        }
        terminal().out().println(summary.toText());
        terminal().out().println("The report explains each difference: " + folder.resolve(PaperReport.PAGE));
    }
}
