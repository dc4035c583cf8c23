package io.dyad.cli.sets;

import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.cli.console.Subcommand;
import io.dyad.datasets.sets.SetCache;
import io.dyad.datasets.sets.StandardSet;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the sets, or the licence, files and credits of some.")
final class ListCommand extends Subcommand {
    @Parameters(paramLabel = "SET", completionCandidates = DatasetsCommand.Names.class, description = "A set to show.")
    List<String> names = new ArrayList<>();

    @Override
    protected void run() {
        SetCache cache = SetCache.ofUser();
        if (names.isEmpty()) {
            printOverview(cache);
        }
        DatasetsCommand.named(names).forEach(set -> printDetails(set, cache));
    }

    private void printOverview(SetCache cache) {
        Table table = new Table("Set", "Files", "MB", "State", "What");
        for (StandardSet set : StandardSet.all()) {
            table.add(
                    Cell.text(set.name()),
                    Cell.number(set.members().size()),
                    Cell.number(set.bytes() / 1e6, 1),
                    Cell.text(state(set, cache)),
                    Cell.text(set.description()));
        }
        terminal().out().println(table.toText());
        terminal().out().println("The cache is " + cache.root());
    }

    private void printDetails(StandardSet set, SetCache cache) {
        PrintWriter out = terminal().out();
        out.println(set.name() + ": " + set.description());
        out.println("Licence: " + set.licence());
        out.println("Address: " + set.address().map(URI::toString).orElse("comes with Dyad"));
        out.println("Folder:  " + cache.folder(set));
        for (StandardSet.Member member : set.members()) {
            String credit = member.credit().equals(set.licence()) ? "" : "  " + member.credit();
            out.println(member.sha256() + "  " + member.file() + credit);
        }
    }

    private static String state(StandardSet set, SetCache cache) {
        if (set.address().isEmpty()) {
            return "bundled";
        }
        long present = set.members().stream()
                .filter(member -> Files.exists(cache.path(set, member)))
                .count();
        return present == 0 ? "not fetched" : present < set.members().size() ? "partly fetched" : "fetched";
    }
}
