package io.dyad.codec.frame;

import io.dyad.codec.entropy.RangeEncoder;
import io.dyad.codec.picture.Plane;
import java.util.List;

/** Encodes the tiles of stills and of frames. It is safe to share between threads. */
final class TileEncoder {
    private final StreamTools tools;
    private final EncoderOptions options;

    TileEncoder(StreamParameters stream, EncoderOptions options) {
        this.tools = new StreamTools(stream, options.backend());
        this.options = options;
    }

    EncodedTile encode(Tile tile, List<Plane> planes, TileHeader header, TileState state) {
        RangeEncoder encoder = new RangeEncoder(state.contexts, header.bytes());
        TileCoder coder = coder(tile, planes, header, state, encoder);
        if (tools.stream().hasFixedBlocks()) {
            coder.writeFixedBlocks();
            return new EncodedTile(encoder.finish(), () -> reconstructFixedBlocks(tile, planes, header));
        }
        List<Plane> reconstruction = coder.code(state);
        return new EncodedTile(encoder.finish(), () -> reconstruction);
    }

    private List<Plane> reconstructFixedBlocks(Tile tile, List<Plane> planes, TileHeader header) {
        TileState state = new TileState();
        return coder(tile, planes, header, state, new RangeEncoder(state.contexts, header.bytes()))
                .code(state);
    }

    private TileCoder coder(Tile tile, List<Plane> planes, TileHeader header, TileState state, RangeEncoder encoder) {
        return new TileCoder(tools, tile, header.qp(), encoder, new TileSearch(planes, options, state.contexts));
    }
}
