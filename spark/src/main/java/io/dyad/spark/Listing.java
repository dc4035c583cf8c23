package io.dyad.spark;

import io.dyad.datasets.Inputs;
import io.dyad.datasets.sets.StandardSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Lists files, folders and sets with the names and in the order of a local sweep, without reading any file. */
final class Listing {
    private final List<Location> found = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final Consumer<String> notes;

    private Listing(Consumer<String> notes) {
        this.notes = notes;
    }

    static List<Location> of(List<String> arguments, Configuration hadoop, Consumer<String> notes) throws IOException {
        Listing listing = new Listing(notes);
        for (String argument : arguments) {
            Path path = new Path(argument);
            FileSystem system = path.getFileSystem(hadoop);
            if (!system.exists(path)) {
                listing.addSet(argument);
            } else if (system.getFileStatus(path).isDirectory()) {
                listing.addFolder(system, path, "");
            } else {
                listing.addFile(system.makeQualified(path), path.getName());
            }
        }
        if (listing.found.isEmpty()) {
            throw new IOException(String.join(", ", arguments) + ": there is no picture or clip");
        }
        return listing.found;
    }

    private void addSet(String name) throws IOException {
        StandardSet set =
                StandardSet.named(name).orElseThrow(() -> new IOException(name + ": no such file, folder or set"));
        for (int i = 0; i < set.members().size(); i++) {
            String file = set.members().get(i).file();
            names.add(file);
            found.add(new Location.SetMember(name, i, name + "/" + file));
        }
    }

    private void addFolder(FileSystem system, Path folder, String prefix) throws IOException {
        FileStatus[] entries = system.listStatus(folder);
        Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().getName()));
        for (FileStatus entry : entries) {
            String name = entry.getPath().getName();
            if (name.startsWith(".")
                    || !(entry.isDirectory() || Inputs.hasPictureSuffix(java.nio.file.Path.of(name)))) {
                notes.accept("passed over " + entry.getPath());
            } else if (entry.isDirectory()) {
                addFolder(system, entry.getPath(), prefix + name + "/");
            } else {
                addFile(entry.getPath(), prefix + name);
            }
        }
    }

    private void addFile(Path file, String name) {
        if (seen.add(file)) {
            found.add(new Location.HadoopFile(names.add(name) ? name : file.toString(), file.toString()));
        }
    }
}
