package io.dyad.codec.filter;

import static io.dyad.codec.filter.FilterInput.BORDER;
import static io.dyad.codec.filter.FilterInput.CELL;

import io.dyad.codec.block.Block;
import io.dyad.codec.block.Layer;
import io.dyad.codec.entropy.SymbolCoder;

/**
 * Sorts a plane's cells by how busy and how directional their surroundings are. An orientation turns each cell so
 * that its strongest changes run the same way, which lets one filter serve four directions.
 */
final class CellClasses {
    static final int ORIENTATIONS = 4;
    static final int MIRRORED = 1;
    static final int TRANSPOSED = 2;

    private static final int ACTIVITIES = 5;

    /** After no direction, a weak or a strong one along an axis, and the same along a diagonal. */
    private static final int COPIED = 5;

    private final int columns;
    private final byte[] cells;

    CellClasses(Layer layer, int[] bordered, int stride) {
        columns = layer.width() / CELL;
        cells = new byte[columns * (layer.height() / CELL)];
        if (layer.isChroma()) {
            for (int i = 0; i < cells.length; i++) {
                boolean copied = Block.isCopied(layer.blocks().at(i % columns * CELL, i / columns * CELL));
                cells[i] = (byte) (copied ? ORIENTATIONS : 0);
            }
        } else {
            classifyLuma(layer, bordered, stride);
        }
    }

    static int count(boolean chroma) {
        return chroma ? 2 : (COPIED + 1) * ACTIVITIES;
    }

    int classAt(int x, int y) {
        return cells[(y >> 2) * columns + (x >> 2)] >> 2;
    }

    int orientationAt(int x, int y) {
        return cells[(y >> 2) * columns + (x >> 2)] & 3;
    }

    /** A cell is judged by the 8 by 8 samples around it: four squares, each of which it shares with three others. */
    private void classifyLuma(Layer layer, int[] bordered, int stride) {
        int[] upper = new int[4 * (columns + 1)];
        int[] lower = new int[upper.length];
        int[] sums = new int[4];
        int activityScale = (int) ((1L << 32) / layer.quantisers().step());
        for (int y = -CELL; y < layer.height(); y += CELL) {
            for (int column = 0; column <= columns; column++) {
                measureSquare(
                        bordered, (y + BORDER + 2) * stride + column * CELL + BORDER - 2, stride, lower, 4 * column);
            }
            for (int column = 0; y >= 0 && column < columns; column++) {
                for (int i = 0, at = 4 * column; i < 4; i++, at++) {
                    sums[i] = upper[at] + upper[at + 4] + lower[at] + lower[at + 4];
                }
                boolean copied = Block.isCopied(layer.blocks().at(column * CELL, y));
                cells[(y >> 2) * columns + column] = (byte) classify(sums, activityScale, copied);
            }
            int[] spare = upper;
            upper = lower;
            lower = spare;
        }
    }

    /** Sums the second differences along both axes and both diagonals, over a chequerboard of a square's samples. */
    private static void measureSquare(int[] samples, int start, int stride, int[] sums, int index) {
        int horizontal = 0;
        int vertical = 0;
        int falling = 0;
        int rising = 0;
        for (int i = 0; i < 8; i++) {
            int at = start + (i >> 1) * stride + 2 * (i & 1) + ((i >> 1) & 1);
            int twice = 2 * samples[at];
            horizontal += Math.abs(twice - samples[at - 1] - samples[at + 1]);
            vertical += Math.abs(twice - samples[at - stride] - samples[at + stride]);
            falling += Math.abs(twice - samples[at - stride - 1] - samples[at + stride + 1]);
            rising += Math.abs(twice - samples[at - stride + 1] - samples[at + stride - 1]);
        }
        sums[index] = horizontal;
        sums[index + 1] = vertical;
        sums[index + 2] = falling;
        sums[index + 3] = rising;
    }

    private static int classify(int[] sums, int activityScale, boolean copied) {
        long axisHigh = Math.max(sums[0], sums[1]);
        long axisLow = Math.min(sums[0], sums[1]);
        long diagonalHigh = Math.max(sums[2], sums[3]);
        long diagonalLow = Math.min(sums[2], sums[3]);
        boolean diagonal = diagonalHigh * axisLow > axisHigh * diagonalLow;
        long high = diagonal ? diagonalHigh : axisHigh;
        long low = diagonal ? diagonalLow : axisLow;
        int strength = 2 * high > 9 * low ? 2 : high > 2 * low ? 1 : 0;
        int shape = copied ? COPIED : strength == 0 ? 0 : diagonal ? 2 + strength : strength;
        int steps = (int) (((axisHigh + axisLow) * activityScale) >> 19);
        int activity = Math.min(SymbolCoder.bitLength(steps), ACTIVITIES - 1);
        int orientation = (sums[1] > sums[0] ? TRANSPOSED : 0) | (sums[3] > sums[2] ? MIRRORED : 0);
        return (shape * ACTIVITIES + activity) * ORIENTATIONS + orientation;
    }
}
