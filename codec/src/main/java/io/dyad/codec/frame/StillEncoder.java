package io.dyad.codec.frame;

import io.dyad.codec.picture.Plane;
import java.util.List;

/** Encodes a still picture tile by tile. It is safe to share between threads. */
public final class StillEncoder {
    private final TileEncoder encoder;
    private final TileHeader header;

    /** Prepares for the tiles of one picture. */
    public StillEncoder(StreamParameters stream, EncoderOptions options) {
        this.encoder = new TileEncoder(stream, options);
        this.header = TileHeader.ofKey(options.qp());
    }

    /** Encodes the planes of one tile, which are not changed. */
    public EncodedTile encode(List<Plane> planes) {
        Tile tile = new Tile(0, 0, planes.get(0).width(), planes.get(0).height());
        return encoder.encode(planes, header, new TileState(tile), null);
    }
}
