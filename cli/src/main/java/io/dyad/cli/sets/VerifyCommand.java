package io.dyad.cli.sets;

import io.dyad.cli.console.Subcommand;
import io.dyad.datasets.sets.SetCache;
import io.dyad.datasets.sets.StandardSet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Compare the files in the cache with their checksums.")
final class VerifyCommand extends Subcommand {
    @Parameters(
            paramLabel = "SET",
            completionCandidates = DatasetsCommand.Names.class,
            description = "The default is every set that is in the cache.")
    List<String> names = new ArrayList<>();

    @Override
    protected void run() throws IOException {
        SetCache cache = SetCache.ofUser();
        List<StandardSet> sets = names.isEmpty()
                ? StandardSet.all().stream()
                        .filter(set -> Files.exists(cache.folder(set)))
                        .toList()
                : DatasetsCommand.named(names);
        if (sets.isEmpty()) {
            terminal().note("there is no set in " + cache.root());
        }
        List<String> faulty = new ArrayList<>();
        for (StandardSet set : sets) {
            if (!verify(set, cache)) {
                faulty.add(set.name());
            }
        }
        if (!faulty.isEmpty()) {
            throw new IOException(
                    "files are missing or damaged; repair them with: dyad datasets fetch " + String.join(" ", faulty));
        }
    }

    private boolean verify(StandardSet set, SetCache cache) throws IOException {
        int intact = 0;
        for (StandardSet.Member member : set.members()) {
            SetCache.State state = cache.verify(set, member);
            if (state == SetCache.State.INTACT) {
                intact++;
            } else {
                terminal()
                        .out()
                        .println(cache.path(set, member) + ": " + state.name().toLowerCase(Locale.ROOT));
            }
        }
        terminal()
                .out()
                .println(set.name() + ": " + intact + " of " + set.members().size() + " files intact");
        return intact == set.members().size();
    }
}
