package io.dyad.codec.frame;

import io.dyad.codec.entropy.RangeDecoder;
import io.dyad.codec.motion.References;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.kernel.Backend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the frames of a clip, one after another. After a failure it takes up again at the next key frame. */
public final class VideoDecoder {
    private final StreamTools tools;
    private final PictureFormat format;
    private final TileGrid grid;
    private final TileState[] states;
    private @Nullable References<List<Plane>> references;

    /** Prepares for one clip. */
    public VideoDecoder(StreamParameters stream, Backend backend) {
        this.tools = new StreamTools(stream, backend);
        this.format = stream.format();
        this.grid = stream.tiles();
        this.states = new TileState[grid.count()];
    }

    /** Decodes the next frame from the bytes of all its tiles. A listener is called on the runner's threads. */
    public List<Plane> decode(List<byte[]> tiles, TileRunner runner, @Nullable BlockListener listener)
            throws CorruptTileException {
        References<List<Plane>> available = references;
        references = null;
        TileHeader header = commonHeader(tiles);
        if (!header.key() && available == null) {
            throw new CorruptTileException("a predicted frame has no frame to be predicted from");
        }
        References<List<Plane>> before = header.key() ? null : available;
        List<Plane> frame = Frames.blank(format);
        runner.run(states.length, index -> {
            TileState state = header.key() ? new TileState(grid.tile(index)) : states[index];
            RangeDecoder decoder = new RangeDecoder(state.contexts, tiles.get(index), TileHeader.LENGTH);
            TileCoder coder = new TileCoder(tools, state, header.qp(), decoder, TileChoices.NONE);
            Frames.paste(coder.code(before), frame, format, state.tile);
            states[index] = state;
            if (listener != null) {
                coder.reportBlocks(listener);
            }
        });
        if (tools.stream().hasFixedBlocks()) {
            return frame;
        }
        references = before == null ? References.afterKey(frame) : before.after(frame, header.anchor());
        List<Plane> copy = new ArrayList<>();
        for (Plane plane : frame) {
            copy.add(plane.copy());
        }
        return copy;
    }

    private TileHeader commonHeader(List<byte[]> tiles) throws CorruptTileException {
        if (tiles.size() != states.length) {
            throw new CorruptTileException("a frame has " + tiles.size() + " tiles, not " + states.length);
        }
        TileHeader header = tools.prepare(tiles.get(0));
        for (byte[] tile : tiles) {
            if (tile.length < TileHeader.LENGTH || tile[0] != tiles.get(0)[0]) {
                throw new CorruptTileException("the tiles of a frame have different headers");
            }
        }
        return header;
    }
}
