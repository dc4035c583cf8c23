package io.dyad.datasets.sets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A named set of pictures or clips, each pinned by its checksum.
 *
 * @param name what the user calls it
 * @param description what it holds, in a line
 * @param licence who it belongs to and what may be done with it
 * @param address the folder on the web that holds the files; none for a set that comes with Dyad
 * @param members the files
 */
public record StandardSet(
        String name, String description, String licence, Optional<URI> address, List<Member> members) {
    private static final List<String> NAMES = List.of("samples", "sample-clip", "kodak", "xiph-bus", "xiph-cif");

    /** A file of a set: its name, its length, its SHA-256 in hexadecimal, and whom to credit. */
    public record Member(String file, long bytes, String sha256, String credit) {}

    /** Copies the members. */
    public StandardSet {
        members = List.copyOf(members);
    }

    /** Returns the names of all sets. */
    public static List<String> names() {
        return NAMES;
    }

    /** Returns all sets. */
    public static List<StandardSet> all() {
        return NAMES.stream().map(StandardSet::load).toList();
    }

    /** Returns the set of that name, in any letter case. */
    public static Optional<StandardSet> named(String name) {
        return Optional.of(name.toLowerCase(Locale.ROOT))
                .filter(NAMES::contains)
                .map(StandardSet::load);
    }

    /** Returns the length of all files together. */
    public long bytes() {
        return members.stream().mapToLong(Member::bytes).sum();
    }

    /** A set's resource has {@code key: value} lines, an empty line, and then {@code sha256 bytes file [credit]}. */
    private static StandardSet load(String name) {
        List<String> lines;
        try (InputStream in = Objects.requireNonNull(StandardSet.class.getResourceAsStream(name + ".txt"))) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> facts = new HashMap<>();
        for (String line : lines.subList(0, lines.indexOf(""))) {
            String[] pair = line.split(": ", 2);
            facts.put(pair[0], pair[1]);
        }
        String licence = Objects.requireNonNull(facts.get("licence"));
        List<Member> members = new ArrayList<>();
        for (String line : lines.subList(lines.indexOf("") + 1, lines.size())) {
            String[] words = line.split(" ", 4);
            members.add(
                    new Member(words[2], Long.parseLong(words[1]), words[0], words.length > 3 ? words[3] : licence));
        }
        Optional<URI> address = Optional.ofNullable(facts.get("address")).map(URI::create);
        return new StandardSet(name, Objects.requireNonNull(facts.get("description")), licence, address, members);
    }
}
