package io.dyad.codec.search;

import static io.dyad.codec.filter.FilterInput.CELL;
import static io.dyad.codec.filter.FilterInput.TAPS;

import io.dyad.codec.block.Layer;
import io.dyad.codec.block.Samples;
import io.dyad.codec.filter.FilterBank;
import io.dyad.codec.filter.FilterInput;
import io.dyad.codec.picture.Plane;

/** Gathers the statistics of each class of a plane. Samples wait in a batch for each class, to be summed as vectors. */
final class FilterSurvey {
    /** As many as can be summed in 32 bits. */
    private static final int BATCH = 512;

    private final FilterInput input;
    private final Plane original;
    private final Plane deblocked;
    private final int rowStep;
    private final int[][] features = new int[TAPS][];
    private final FilterStatistics[] statistics;
    private final int[][][] batches;
    private final int[] counts;

    private FilterSurvey(Layer layer, int plane, Plane original, int rowStep) {
        this.input = new FilterInput(layer, plane);
        this.original = original;
        this.deblocked = layer.plane(plane);
        this.rowStep = rowStep;
        int classes = FilterBank.classCount(layer.isChroma());
        statistics = new FilterStatistics[classes];
        batches = new int[classes][TAPS + 1][BATCH];
        counts = new int[classes];
        for (int i = 0; i < classes; i++) {
            statistics[i] = new FilterStatistics();
        }
        for (int tap = 0; tap < TAPS; tap++) {
            features[tap] = input.newBand();
        }
    }

    /** Returns each class's statistics, from every row or as estimated from one row in 2 or 4. */
    static FilterStatistics[] of(Layer layer, int plane, Plane original, int rowStep) {
        FilterSurvey survey = new FilterSurvey(layer, plane, original, rowStep);
        for (int y = 0; y < layer.height(); y += CELL) {
            survey.addBand(y);
        }
        for (int i = 0; i < survey.counts.length; i++) {
            survey.flush(i);
        }
        return survey.statistics;
    }

    private void addBand(int y) {
        for (int tap = 0; tap < TAPS; tap++) {
            input.feature(y, tap, features[tap]);
        }
        for (int x = 0; x < original.width(); x += CELL) {
            int cellClass = input.classAt(x, y);
            for (int row = (x + y) / CELL & (rowStep - 1); row < CELL; row += rowStep) {
                addRow(x, y, row, batches[cellClass], counts[cellClass]);
                counts[cellClass] += CELL;
            }
            if (counts[cellClass] == BATCH) {
                flush(cellClass);
            }
        }
    }

    private void addRow(int x, int y, int row, int[][] batch, int to) {
        int[] order = input.weightOrderAt(x, y);
        int from = row * input.stride() + x;
        for (int tap = 0; tap < TAPS; tap++) {
            System.arraycopy(features[tap], from, batch[order[tap]], to, CELL);
        }
        for (int i = 0, at = (y + row) * original.width() + x; i < CELL; i++, at++) {
            batch[TAPS][to + i] =
                    Samples.limit(original.samples()[at] - deblocked.samples()[at], FilterInput.MAX_FEATURE);
        }
    }

    private void flush(int cellClass) {
        statistics[cellClass].add(batches[cellClass], counts[cellClass], rowStep);
        counts[cellClass] = 0;
    }
}
