package io.dyad.transforms;

import io.dyad.transforms.catalogue.Base;
import io.dyad.transforms.catalogue.ExactDct;
import io.dyad.transforms.catalogue.Hevc;
import io.dyad.transforms.catalogue.Searched;
import io.dyad.transforms.graph.FlowGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The built-in transforms, by name. Letter case is free.
 *
 * <ul>
 *   <li>{@code dyad} is the default: multiplierless, and found by search.
 *   <li>{@code dct} and {@code hevc} are the baselines.
 *   <li>{@code abdct:VI} is a base with a {@link ScalingMethod}; {@code abdct} alone means {@code abdct:JAM}.
 *   <li>{@code abdct:VI:JAM} has a method for each doubling, and the last repeats.
 *   <li>{@code dct:VI}, {@code dct16:VI} and {@code dct32:VI} scale the exact DCT of 8, 16 or 32 points.
 * </ul>
 */
public final class Transforms {
    /** Enough for a sweep over the catalogue to compile each kernel once. */
    private static final int REMEMBERED = 128;

    private static final Map<String, Transform> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private Transforms() {}

    /**
     * Returns the transform of that name.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the nearest name
     */
    public static synchronized Transform named(String name) {
        TransformName parsed = TransformName.parse(name);
        String canonical = parsed.canonical();
        Transform transform = RECENT.get(canonical);
        if (transform == null) {
            transform = create(parsed);
            RECENT.put(canonical, transform);
            if (RECENT.size() > REMEMBERED) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
        }
        return transform;
    }

    /** Returns the transform that the codec uses unless told otherwise. */
    public static Transform defaultTransform() {
        return named("dyad");
    }

    /** Returns the names of the baselines, of {@code dyad} and of each of the paper's bases with each of its methods. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(TransformName.WHOLE_FAMILIES);
        for (Base base : Base.values()) {
            for (ScalingMethod method : ScalingMethod.values()) {
                names.add(new TransformName(base.label(), List.of(method)).canonical());
            }
        }
        return List.copyOf(names);
    }

    private static Transform create(TransformName name) {
        if (!name.methods().isEmpty()) {
            return Transform.scaled(name.canonical(), baseGraph(name), name.methods());
        }
        return switch (name.base()) {
            case "dyad" -> new Transform("dyad", Transform.SIZES, Searched::graph);
            case "hevc" -> new Transform("hevc", List.of(4, 8, 16, Hevc.LARGEST_SIZE), Hevc::graph);
            default -> new Transform("dct", Transform.SIZES, ExactDct::graph);
        };
    }

    private static FlowGraph baseGraph(TransformName name) {
        for (Base base : Base.values()) {
            if (base.label().equals(name.base())) {
                return base.graph();
            }
        }
        return ExactDct.graph(name.baseSize());
    }
}
