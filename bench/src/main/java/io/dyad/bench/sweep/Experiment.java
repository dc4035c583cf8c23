package io.dyad.bench.sweep;

import io.dyad.bench.peer.Peers;
import io.dyad.codec.BlockSize;
import io.dyad.codec.Chroma;
import io.dyad.codec.EncoderSettings;
import io.dyad.transforms.Transforms;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a sweep is to measure.
 *
 * @param chosen the values of the settings that were given; the others have defaults
 */
public record Experiment(Map<Key, List<String>> chosen) implements Serializable {
    /** The bundled samples, with a few transforms and JPEG. */
    public static final Experiment DEFAULT = new Experiment(Map.of());

    /** As a peer: all that are installed. */
    public static final String ALL = "all";

    static final String NONE = "none";

    /** Copies the values. */
    public Experiment {
        chosen = Map.copyOf(chosen);
    }

    /**
     * Returns this experiment with other values for a setting, or unchanged if there are none.
     *
     * @throws IllegalArgumentException if a value makes no sense
     */
    public Experiment with(Key key, List<String> values) {
        if (values.isEmpty()) {
            return this;
        }
        List<String> entries = values.stream()
                .flatMap(value -> key.isCommaSeparated()
                        ? Arrays.stream(value.split(",", -1)).map(String::strip)
                        : Stream.of(value))
                .distinct()
                .toList();
        if (entries.size() > 1 && !key.takesSeveral()) {
            throw new IllegalArgumentException(key + " takes one value, not " + entries.size());
        }
        entries.forEach(entry -> check(key, entry));
        Map<Key, List<String>> changed = new HashMap<>(chosen);
        changed.put(key, entries);
        return new Experiment(changed);
    }

    private static void check(Key key, String value) {
        if (value.isEmpty()) {
            throw new IllegalArgumentException(key + " has an empty value");
        }
        switch (key) {
            case QP -> checkNumber(key, value, 0, 51);
            case EFFORT -> checkNumber(key, value, 1, 9);
            case KEYINT, FRAMES, KEEP -> checkNumber(key, value, 1, Integer.MAX_VALUE);
            case BLOCK -> BlockSize.parse(value);
            case CHROMA -> Chroma.parse(value);
            case STUDY -> Study.parse(value);
            case PEERS -> checkPeer(value.toLowerCase(Locale.ROOT));
            case INPUT, TRANSFORMS, ANCHOR -> {
                // These can name files, so they are checked where they are opened.
            }
        }
    }

    private static void checkNumber(Key key, String value, int least, int most) {
        if (!value.matches("\\d{1,10}") || Long.parseLong(value) < least || Long.parseLong(value) > most) {
            String range = most == Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most;
            throw new IllegalArgumentException(key + " must be a whole number " + range + ", not '" + value + "'");
        }
    }

    private static void checkPeer(String name) {
        if (!Peers.NAMES.contains(name) && !name.equals(ALL) && !name.equals(NONE)) {
            throw new IllegalArgumentException(
                    "unknown peer '" + name + "'; choose from " + String.join(", ", Peers.NAMES) + ", all and none");
        }
    }

    /** Returns a setting's values, chosen or by default. */
    public List<String> values(Key key) {
        List<String> values = chosen.get(key);
        return values != null ? values : defaults(key);
    }

    private List<String> defaults(Key key) {
        return switch (key) {
            case INPUT -> List.of("samples");
            case TRANSFORMS ->
                Stream.of("dct", "hevc", Transforms.defaultTransform().name(), "abdct:JAM", "abdct:VI", "mrdct:JAM")
                        .distinct()
                        .toList();
            case BLOCK -> studies().contains(Study.RATE) ? List.of("16", "32", "auto") : List.of("16", "32");
            case QP -> List.of("22", "27", "32", "37");
            case EFFORT -> List.of(Integer.toString(EncoderSettings.defaults().effort()));
            case CHROMA -> List.of(EncoderSettings.defaults().chroma().toString());
            case KEYINT -> List.of(Integer.toString(EncoderSettings.defaults().keyInterval()));
            case PEERS -> List.of(Peers.JPEG);
            case STUDY -> List.of((chosen.containsKey(Key.KEEP) ? Study.KEPT : Study.RATE).toString());
            case FRAMES, KEEP, ANCHOR -> List.of();
        };
    }

    /** Returns the anchor, if one was chosen. */
    public Optional<String> anchor() {
        return values(Key.ANCHOR).stream().findFirst();
    }

    List<Study> studies() {
        return values(Key.STUDY).stream().map(Study::parse).distinct().toList();
    }

    List<Integer> numbers(Key key) {
        return values(key).stream().map(Integer::valueOf).distinct().sorted().toList();
    }

    int frameLimit() {
        return numbers(Key.FRAMES).stream().findFirst().orElse(Integer.MAX_VALUE);
    }
}
