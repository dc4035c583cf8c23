package io.dyad.codec.frame;

import io.dyad.codec.entropy.RangeDecoder;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.kernel.Backend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes any of a still picture's tiles. It is safe to share between threads. */
public final class StillDecoder {
    private final StreamTools tools;

    /** Prepares for the tiles of one picture. */
    public StillDecoder(StreamParameters stream, Backend backend) {
        this.tools = new StreamTools(stream, backend);
    }

    /** Decodes a tile of some size. A listener gets positions within the tile. */
    public List<Plane> decode(byte[] bytes, int width, int height, @Nullable BlockListener listener)
            throws CorruptTileException {
        TileHeader header = tools.prepare(bytes);
        if (!header.key()) {
            throw new CorruptTileException("a still picture has a predicted tile");
        }
        TileState state = new TileState(new Tile(0, 0, width, height));
        RangeDecoder decoder = new RangeDecoder(state.contexts, bytes, TileHeader.LENGTH);
        TileCoder coder = new TileCoder(tools, state, header.qp(), decoder, TileChoices.NONE);
        List<Plane> planes = coder.code(null);
        if (listener != null) {
            coder.reportBlocks(listener);
        }
        return planes;
    }
}
