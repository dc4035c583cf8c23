package io.dyad.codec.frame;

import io.dyad.codec.entropy.Contexts;
import io.dyad.codec.filter.FilterBank;

/** What a tile hands on to the same tile of the next frame. A key frame starts afresh. */
final class TileState {
    final Contexts contexts = new Contexts();
    final FilterBank[] latestFilters = {FilterBank.NONE, FilterBank.NONE, FilterBank.NONE};
}
