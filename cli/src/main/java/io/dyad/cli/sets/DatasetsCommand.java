package io.dyad.cli.sets;

import io.dyad.datasets.sets.StandardSet;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code dyad datasets}. */
@Command(
        name = "datasets",
        description = "List, fetch and verify the standard sets of pictures and clips.",
        subcommands = {ListCommand.class, FetchCommand.class, VerifyCommand.class})
public final class DatasetsCommand {
    static List<StandardSet> named(List<String> names) {
        return names.stream()
                .map(name -> StandardSet.named(name)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "unknown set '" + name + "'; the sets are " + String.join(", ", StandardSet.names()))))
                .toList();
    }

    /** For the help page and shell completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return StandardSet.names().iterator();
        }
    }
}
