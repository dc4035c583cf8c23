package io.dyad.hdl.core;

import io.dyad.hdl.text.Names;
import io.dyad.transforms.Transform;
import io.dyad.transforms.kernel.BlockPlan;
import java.util.OptionalInt;

/**
 * What to generate. A value out of range is an {@link IllegalArgumentException} with a message fit for users.
 *
 * @param transform the transform
 * @param size its number of points
 * @param kind the direction and the dimensions
 * @param width the bits of an input; for {@link CoreKind#INVERSE_2D}, of the samples whose coefficients come in
 * @param stages the register stages of each one-dimensional pass, or empty for one after every level of adders
 * @param top the module's name
 */
public record CoreSpec(Transform transform, int size, CoreKind kind, int width, OptionalInt stages, String top) {
    private static final int MIN_WIDTH = 2;
    private static final int MAX_WIDTH = 32;
    private static final int MAX_STAGES = 256;
    private static final int MIN_CODEC_DEPTH = 8;
    private static final int MAX_CODEC_DEPTH = 12;

    /** Checks the values. */
    public CoreSpec {
        transform.graph(size);
        if (width < MIN_WIDTH || width > MAX_WIDTH) {
            throw new IllegalArgumentException(
                    "the width is " + MIN_WIDTH + " to " + MAX_WIDTH + " bits, not " + width);
        }
        if (stages.orElse(1) < 1 || stages.orElse(1) > MAX_STAGES) {
            throw new IllegalArgumentException(
                    "a pipeline has 1 to " + MAX_STAGES + " stages, not " + stages.getAsInt());
        }
        Names.requireModule(top);
    }

    /** Returns the core of the default width, fully pipelined, with a name such as {@code abdct_vi_16_inverse}. */
    public static CoreSpec of(Transform transform, int size, CoreKind kind) {
        return new CoreSpec(
                transform, size, kind, kind.defaultWidth(), OptionalInt.empty(), defaultTop(transform, size, kind));
    }

    /** Returns this core with another width. */
    public CoreSpec withWidth(int bits) {
        return new CoreSpec(transform, size, kind, bits, stages, top);
    }

    /** Returns this core with another depth of pipeline. */
    public CoreSpec withStages(int count) {
        return new CoreSpec(transform, size, kind, width, OptionalInt.of(count), top);
    }

    /** Returns this core with another name. */
    public CoreSpec withTop(String name) {
        return new CoreSpec(transform, size, kind, width, stages, name);
    }

    /** Returns the codec's plan for differences of this width, or the nearest plan if the codec has no such depth. */
    public BlockPlan plan() {
        return transform.plan(size, Math.max(MIN_CODEC_DEPTH, Math.min(MAX_CODEC_DEPTH, width - 1)));
    }

    /** Returns the command that generates this core. */
    public String command() {
        return "dyad hdl generate " + Names.shellWord(transform.name()) + " --size " + size
                + (kind == CoreKind.FORWARD ? "" : " --core " + kind)
                + " --width " + width
                + (stages.isPresent() ? " --stages " + stages.getAsInt() : "")
                + (top.equals(defaultTop(transform, size, kind)) ? "" : " --top " + top);
    }

    private static String defaultTop(Transform transform, int size, CoreKind kind) {
        String suffix = switch (kind) {
            case FORWARD -> "";
            case INVERSE -> "_inverse";
            case FORWARD_2D -> "_2d";
            case INVERSE_2D -> "_inverse_2d";
        };
        return Names.stem(transform.name()) + "_" + size + suffix;
    }
}
