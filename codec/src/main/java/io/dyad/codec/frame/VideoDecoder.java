package io.dyad.codec.frame;

import io.dyad.codec.entropy.RangeDecoder;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.kernel.Backend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the frames of a clip, one after another. */
public final class VideoDecoder {
    private final StreamTools tools;
    private final TileGrid grid;

    /** Prepares for one clip. */
    public VideoDecoder(StreamParameters stream, Backend backend) {
        this.tools = new StreamTools(stream, backend);
        this.grid = stream.tiles();
    }

    /** Decodes the next frame from the bytes of all its tiles. A listener is called on the runner's threads. */
    public List<Plane> decode(List<byte[]> tiles, TileRunner runner, @Nullable BlockListener listener)
            throws CorruptTileException {
        TileHeader header = tools.prepare(tiles.get(0));
        List<Plane> frame = Frames.blank(tools.stream().format());
        runner.run(grid.count(), index -> {
            TileState state = new TileState();
            RangeDecoder decoder = new RangeDecoder(state.contexts, tiles.get(index), TileHeader.LENGTH);
            TileCoder coder = new TileCoder(tools, grid.tile(index), header.qp(), decoder, TileChoices.NONE);
            Frames.paste(coder.code(state), frame, tools.stream().format(), grid.tile(index));
            if (listener != null) {
                coder.reportBlocks(listener);
            }
        });
        return frame;
    }
}
