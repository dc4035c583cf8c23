package io.dyad.codec.frame;

import io.dyad.codec.entropy.Contexts;
import io.dyad.codec.filter.FilterBank;
import io.dyad.codec.motion.MotionField;

/** What a tile hands on to the same tile of the next frame. A key frame starts afresh. */
final class TileState {
    final Tile tile;
    final Contexts contexts = new Contexts();
    final FilterBank[] latestFilters = {FilterBank.NONE, FilterBank.NONE, FilterBank.NONE};
    MotionField latestMotion;

    TileState(Tile tile) {
        this.tile = tile;
        this.latestMotion = new MotionField(tile.width(), tile.height());
    }
}
