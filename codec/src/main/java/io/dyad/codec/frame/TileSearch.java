package io.dyad.codec.frame;

import io.dyad.codec.block.Layer;
import io.dyad.codec.entropy.BitCounter;
import io.dyad.codec.fixed.FixedBlockQuantiser;
import io.dyad.codec.fixed.LevelSource;
import io.dyad.codec.motion.MotionChoices;
import io.dyad.codec.motion.MotionSyntax;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.residual.Quantisers;
import io.dyad.codec.residual.RdoQuantiser;
import io.dyad.codec.search.Effort;
import io.dyad.codec.search.LayerSearch;
import io.dyad.codec.search.MotionContext;
import io.dyad.codec.search.MotionEffort;
import io.dyad.codec.search.MotionSearch;
import io.dyad.codec.search.SearchContext;
import io.dyad.codec.tree.LayerChoices;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The encoder's choices for one tile. */
final class TileSearch implements TileChoices {
    /** From this effort up, fixed blocks too are quantised by rate and distortion. */
    private static final int OPTIMISING_EFFORT = 6;

    /** The squared error, in quantiser steps, that one bit is worth. */
    private static final double LAMBDA = 0.09;

    /** Fewer frames inherit the errors of a predicted frame. */
    private static final double PREDICTED_LAMBDA = 0.117;

    /** The absolute error, in steps, that one bit of motion is worth. */
    private static final double MOTION_LAMBDA = 0.27;

    private final List<Plane> originals;
    private final EncoderOptions options;
    private final Tile tile;
    private final BitCounter counter;
    private final @Nullable PastFrames past;

    TileSearch(List<Plane> originals, EncoderOptions options, TileState state, @Nullable PastFrames past) {
        this.originals = originals;
        this.options = options;
        this.tile = state.tile;
        this.counter = new BitCounter(state.contexts);
        this.past = past;
    }

    @Override
    public LevelSource fixedBlocks(int plane, Quantisers quantisers) {
        RdoQuantiser optimiser = options.effort() < OPTIMISING_EFFORT ? null : new RdoQuantiser(counter, LAMBDA);
        return new FixedBlockQuantiser(originals.get(plane), quantisers, options.backendOfFinalBlocks(), optimiser);
    }

    @Override
    public MotionChoices motion(MotionSyntax syntax, Quantisers quantisers) {
        MotionContext context = new MotionContext(
                originals.get(0),
                quantisers.bitDepth(),
                tile.x(),
                tile.y(),
                Objects.requireNonNull(past).halves(),
                MotionEffort.of(options.effort()),
                counter,
                (float) (MOTION_LAMBDA * (quantisers.step() >> (quantisers.bitDepth() - 8)) / 65536));
        return new MotionSearch(context, syntax);
    }

    @Override
    public LayerChoices layer(Layer layer) {
        SearchContext context = new SearchContext(
                layer,
                layer.pad(layer.isChroma() ? originals.subList(1, 3) : originals.subList(0, 1)),
                Effort.of(options.effort()),
                counter,
                options.backend(),
                layer.isPredicted() ? PREDICTED_LAMBDA : LAMBDA);
        return new LayerSearch(context, options.backendOfFinalBlocks());
    }

    @Override
    public Plane alpha(int width, int height) {
        return originals.get(originals.size() - 1).copy();
    }
}
