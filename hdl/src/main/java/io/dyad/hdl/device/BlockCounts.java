package io.dyad.hdl.device;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a {@link Device} has had its forward transforms computed.
 *
 * @param onBoard the blocks that the board transformed, by their side
 * @param inSoftware the blocks of sizes that the board lacks, by their side
 * @param retries how often a request was sent again because it or its reply was lost or damaged
 */
public record BlockCounts(SortedMap<Integer, Long> onBoard, SortedMap<Integer, Long> inSoftware, long retries) {
    /** Copies the maps. */
    public BlockCounts {
        onBoard = Collections.unmodifiableSortedMap(new TreeMap<>(onBoard));
        inSoftware = Collections.unmodifiableSortedMap(new TreeMap<>(inSoftware));
    }
}
