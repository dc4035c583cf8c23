package io.dyad.datasets.sets;

import io.dyad.datasets.FileErrors;
import io.dyad.datasets.output.OutputFile;
import io.dyad.datasets.sets.StandardSet.Member;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * The folder that sets are fetched into, once, and where they are fetched from.
 *
 * @param root holds a folder for each set
 * @param mirror a web address or a folder to use in place of a set's own address
 * @param offline whether a set's own address must not be contacted
 */
public record SetCache(Path root, Optional<String> mirror, boolean offline) {
    /** A file lock keeps out other processes, but not other threads. */
    private static final Object FETCHING = new Object();

    /** How a file of a set stands in the cache. */
    public enum State {
        /** It has the right checksum. */
        INTACT,
        /** It is not there. */
        MISSING,
        /** It is there, with other content. */
        DAMAGED
    }

    /** Returns the user's cache, as {@code DYAD_CACHE}, {@code DYAD_MIRROR} and {@code DYAD_OFFLINE} adjust it. */
    public static SetCache ofUser() {
        return of(System.getenv(), System.getProperty("os.name"));
    }

    static SetCache of(Map<String, String> environment, String system) {
        Path home = Path.of(variable(environment, "HOME").orElse(System.getProperty("user.home")));
        Path caches = variable(environment, system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
                .map(Path::of)
                .orElse(home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache"));
        return new SetCache(
                variable(environment, "DYAD_CACHE").map(Path::of).orElse(caches.resolve("dyad")),
                variable(environment, "DYAD_MIRROR"),
                !variable(environment, "DYAD_OFFLINE").orElse("0").equals("0"));
    }

    /** Returns this cache with another mirror. */
    public SetCache withMirror(String place) {
        return new SetCache(root, Optional.of(place), offline);
    }

    /** Returns the folder of a set, which need not exist. */
    public Path folder(StandardSet set) {
        return root.resolve(set.name());
    }

    /** Returns where a file of a set belongs. */
    public Path path(StandardSet set, Member member) {
        return folder(set).resolve(member.file());
    }

    /** Reads a file of a set and compares its checksum. */
    public State verify(StandardSet set, Member member) throws IOException {
        Path file = path(set, member);
        if (!Files.isRegularFile(file)) {
            return State.MISSING;
        }
        return Download.matches(file, member) ? State.INTACT : State.DAMAGED;
    }

    /**
     * Fetches whatever is missing or damaged. It may be called again after any failure, and goes on where it stopped.
     *
     * @param notes told of the licence, before anything is downloaded
     * @param progress told of the fraction that is done
     */
    public void fetch(StandardSet set, Consumer<String> notes, DoubleConsumer progress) throws IOException {
        if (wanted(set).isEmpty()) {
            return;
        }
        Origin origin = origin(set);
        if (set.address().isPresent()) {
            notes.accept("fetching " + set.name() + " from " + origin + " into " + folder(set));
            notes.accept("licence: " + set.licence());
        }
        OutputFile.createFolder(folder(set));
        Path lockFile = folder(set).resolve(".lock");
        synchronized (FETCHING) {
            try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                download(set, wanted(set), origin, progress);
            }
        }
    }

    private void download(StandardSet set, List<Member> members, Origin origin, DoubleConsumer progress)
            throws IOException {
        double total = members.stream().mapToLong(Member::bytes).sum();
        long done = 0;
        for (Member member : members) {
            long before = done;
            try {
                new Download(member, origin, folder(set), bytes -> progress.accept((before + bytes) / total)).run();
            } catch (IOException e) {
                String cause = "cannot fetch " + member.file() + " from " + origin + ": " + FileErrors.describe(e);
                throw new IOException(set.name() + ": " + cause + "; " + advice(set), e);
            }
            done += member.bytes();
        }
    }

    private List<Member> wanted(StandardSet set) throws IOException {
        List<Member> wanted = new ArrayList<>();
        for (Member member : set.members()) {
            if (verify(set, member) != State.INTACT) {
                wanted.add(member);
            }
        }
        return wanted;
    }

    /** A mirror that fails is never replaced by the set's own address: the user may have had reasons to name it. */
    private Origin origin(StandardSet set) throws IOException {
        if (set.address().isEmpty()) {
            return new Origin.Bundled();
        } else if (mirror.isPresent()) {
            return Origin.of(mirror.get(), set.name());
        } else if (offline) {
            throw new IOException(set.name() + ": not in the cache, and DYAD_OFFLINE is set; " + advice(set));
        }
        return Origin.web(set.address().get());
    }

    private String advice(StandardSet set) {
        String first = set.members().get(0).file();
        String files = set.members().size() == 1
                ? first
                : first + " to " + set.members().get(set.members().size() - 1).file();
        return set.address()
                .map(address ->
                        "you can get " + files + " from " + address + " yourself, and put the files in " + folder(set))
                .orElse("DYAD_CACHE can name another folder");
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }
}
