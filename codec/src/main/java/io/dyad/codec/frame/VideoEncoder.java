package io.dyad.codec.frame;

import io.dyad.codec.motion.References;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.search.HalfSamples;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes the frames of a clip, one after another and without delay. */
public final class VideoEncoder {
    private final PictureFormat format;
    private final TileEncoder encoder;
    private final FramePlanner planner;
    private final TileGrid grid;
    private final TileState[] states;
    private final EncodedTile[] latest;
    private @Nullable PastFrames past;

    /** Prepares for one clip. */
    public VideoEncoder(StreamParameters stream, EncoderOptions options) {
        this.format = stream.format();
        this.encoder = new TileEncoder(stream, options);
        this.planner = new FramePlanner(stream, options);
        this.grid = stream.tiles();
        this.states = new TileState[grid.count()];
        this.latest = new EncodedTile[grid.count()];
    }

    /** Encodes the next frame, and returns the bytes of each tile. */
    public List<byte[]> encode(List<Plane> frame, TileRunner runner) {
        TileHeader header = planner.plan(frame.get(0));
        PastFrames before = header.key() ? null : past;
        runner.run(latest.length, index -> {
            Tile tile = grid.tile(index);
            if (header.key()) {
                states[index] = new TileState(tile);
            }
            latest[index] = encoder.encode(Frames.cut(frame, format, tile), header, states[index], before);
        });
        if (planner.predicts()) {
            remember(before, header.anchor());
        }
        List<byte[]> tiles = new ArrayList<>();
        for (EncodedTile tile : latest) {
            tiles.add(tile.bytes());
        }
        return tiles;
    }

    private void remember(@Nullable PastFrames before, boolean anchor) {
        List<Plane> frame = reconstruction();
        HalfSamples halves = new HalfSamples(frame.get(0), format.bitDepth());
        past = before == null
                ? new PastFrames(References.afterKey(frame), References.afterKey(halves))
                : new PastFrames(
                        before.frames().after(frame, anchor), before.halves().after(halves, anchor));
    }

    /** Returns what the latest frame decodes to. */
    public List<Plane> reconstruction() {
        List<Plane> frame = Frames.blank(format);
        for (int i = 0; i < latest.length; i++) {
            Frames.paste(latest[i].reconstruction(), frame, format, grid.tile(i));
        }
        return frame;
    }
}
