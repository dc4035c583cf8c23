package io.dyad.codec;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How one still or frame was coded.
 *
 * @param width the picture's width
 * @param height the picture's height
 * @param key whether it decodes without earlier frames
 * @param qp its quantisation parameter
 * @param bytes the space that it takes in the file, without the header
 * @param tiles the number of independently coded parts
 * @param blocks the partition of luma into transform blocks, or nothing if the picture was not decoded
 */
public record FrameInfo(int width, int height, boolean key, int qp, long bytes, int tiles, List<Block> blocks) {
    /** Copies the blocks. */
    public FrameInfo {
        blocks = List.copyOf(blocks);
    }

    /** Returns how many of the picture's pixels lie in blocks of each size, a block's size being its longer side. */
    public SortedMap<Integer, Long> areaBySize() {
        SortedMap<Integer, Long> areas = new TreeMap<>();
        for (Block block : blocks) {
            long columns = Math.min(block.width(), width - block.x());
            long rows = Math.min(block.height(), height - block.y());
            if (columns > 0 && rows > 0) {
                areas.merge(Math.max(block.width(), block.height()), columns * rows, Long::sum);
            }
        }
        return areas;
    }
}
