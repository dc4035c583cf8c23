package io.dyad.cli.sets;

import io.dyad.cli.console.ProgressBar;
import io.dyad.cli.console.Subcommand;
import io.dyad.datasets.sets.SetCache;
import io.dyad.datasets.sets.StandardSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fetch",
        description = "Download sets into the cache, or resume or repair them, and print their folders.")
final class FetchCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "SET",
            completionCandidates = DatasetsCommand.Names.class,
            description = "${COMPLETION-CANDIDATES}")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"--from", "--mirror"},
            paramLabel = "URL|DIR",
            description = "A mirror or a folder to use in place of the set's own address.")
    @Nullable
    String mirror;

    @Override
    protected void run() throws IOException {
        SetCache cache = mirror == null ? SetCache.ofUser() : SetCache.ofUser().withMirror(mirror);
        for (StandardSet set : DatasetsCommand.named(names)) {
            try (ProgressBar bar = terminal().progress(set.name())) {
                cache.fetch(set, terminal()::note, bar::update);
            }
            terminal().out().println(cache.folder(set));
        }
    }
}
