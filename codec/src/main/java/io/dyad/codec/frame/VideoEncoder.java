package io.dyad.codec.frame;

import io.dyad.codec.picture.Plane;
import java.util.ArrayList;
import java.util.List;

/** Encodes the frames of a clip, one after another and without delay. */
public final class VideoEncoder {
    private final StreamParameters stream;
    private final EncoderOptions options;
    private final TileEncoder encoder;
    private final TileGrid grid;
    private final EncodedTile[] latest;

    /** Prepares for one clip. */
    public VideoEncoder(StreamParameters stream, EncoderOptions options) {
        this.stream = stream;
        this.options = options;
        this.encoder = new TileEncoder(stream, options);
        this.grid = stream.tiles();
        this.latest = new EncodedTile[grid.count()];
    }

    /** Encodes the next frame, and returns the bytes of each tile. */
    public List<byte[]> encode(List<Plane> frame, TileRunner runner) {
        TileHeader header = new TileHeader(true, options.qp());
        runner.run(latest.length, index -> {
            Tile tile = grid.tile(index);
            latest[index] = encoder.encode(tile, Frames.cut(frame, stream.format(), tile), header, new TileState());
        });
        List<byte[]> tiles = new ArrayList<>();
        for (EncodedTile tile : latest) {
            tiles.add(tile.bytes());
        }
        return tiles;
    }

    /** Returns what the latest frame decodes to. */
    public List<Plane> reconstruction() {
        List<Plane> frame = Frames.blank(stream.format());
        for (int i = 0; i < latest.length; i++) {
            Frames.paste(latest[i].reconstruction(), frame, stream.format(), grid.tile(i));
        }
        return frame;
    }
}
