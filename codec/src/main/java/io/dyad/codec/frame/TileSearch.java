package io.dyad.codec.frame;

import io.dyad.codec.block.Layer;
import io.dyad.codec.entropy.BitCounter;
import io.dyad.codec.entropy.Contexts;
import io.dyad.codec.fixed.FixedBlockQuantiser;
import io.dyad.codec.fixed.LevelSource;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.residual.Quantisers;
import io.dyad.codec.residual.RdoQuantiser;
import io.dyad.codec.search.Effort;
import io.dyad.codec.search.LayerSearch;
import io.dyad.codec.search.SearchContext;
import io.dyad.codec.tree.LayerChoices;
import java.util.List;

/** The encoder's choices for one tile. */
final class TileSearch implements TileChoices {
    /** From this effort up, fixed blocks too are quantised by rate and distortion. */
    private static final int OPTIMISING_EFFORT = 6;

    private final List<Plane> originals;
    private final EncoderOptions options;
    private final Contexts contexts;

    TileSearch(List<Plane> originals, EncoderOptions options, Contexts contexts) {
        this.originals = originals;
        this.options = options;
        this.contexts = contexts;
    }

    @Override
    public LevelSource fixedBlocks(int plane, Quantisers quantisers) {
        RdoQuantiser optimiser = options.effort() < OPTIMISING_EFFORT
                ? null
                : new RdoQuantiser(new BitCounter(contexts), RdoQuantiser.LAMBDA);
        return new FixedBlockQuantiser(originals.get(plane), quantisers, options.backendOfFinalBlocks(), optimiser);
    }

    @Override
    public LayerChoices layer(Layer layer) {
        SearchContext context = new SearchContext(
                layer,
                layer.pad(layer.isChroma() ? originals.subList(1, 3) : originals.subList(0, 1)),
                Effort.of(options.effort()),
                new BitCounter(contexts),
                options.backend(),
                RdoQuantiser.LAMBDA);
        return new LayerSearch(context, options.backendOfFinalBlocks());
    }

    @Override
    public Plane alpha(int width, int height) {
        return originals.get(originals.size() - 1).copy();
    }
}
