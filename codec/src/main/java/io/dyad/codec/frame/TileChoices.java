package io.dyad.codec.frame;

import io.dyad.codec.block.Layer;
import io.dyad.codec.fixed.LevelSource;
import io.dyad.codec.motion.MotionChoices;
import io.dyad.codec.motion.MotionSyntax;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.residual.Quantisers;
import io.dyad.codec.tree.LayerChoices;

/** What a {@link TileCoder} is to write. The defaults are the decoder's, which takes everything from the stream. */
interface TileChoices {
    TileChoices NONE = new TileChoices() {};

    default LevelSource fixedBlocks(int plane, Quantisers quantisers) {
        return LevelSource.NONE;
    }

    default MotionChoices motion(MotionSyntax syntax, Quantisers quantisers) {
        return MotionChoices.NONE;
    }

    default LayerChoices layer(Layer layer) {
        return LayerChoices.NONE;
    }

    /** Returns the plane to write, or one to read into. */
    default Plane alpha(int width, int height) {
        return new Plane(width, height);
    }
}
