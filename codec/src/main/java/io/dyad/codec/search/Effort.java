package io.dyad.codec.search;

/**
 * How hard the encoder looks at a layer.
 *
 * @param smallestBlock the logarithm of the smallest size that is tried
 * @param splitAbove a block is split only if its residual takes more bits than this, or it has a blemish
 * @param mergeUpTo a large block is tried only if its area was cut into at most this many blocks
 * @param directionStep directions this far apart are tried first
 * @param finestTurn the best of them is then turned by halving steps, down to this one
 * @param likelyDirections how many of the directions with a short code are always tried
 * @param trials how many of the most promising modes are really coded, at most; with none, costs are only guessed
 * @param trialMargin a mode is really coded only if its estimate is within this factor of the best
 * @param filterSurvey Wiener filters are designed from about this many thousand samples; 0 leaves them out
 */
public record Effort(
        int smallestBlock,
        int splitAbove,
        int mergeUpTo,
        int directionStep,
        int finestTurn,
        int likelyDirections,
        int trials,
        double trialMargin,
        int filterSurvey) {
    private static final Effort[] LEVELS = {
        new Effort(3, 150, 4, 32, 8, 1, 0, 1.0, 0),
        new Effort(2, 90, 4, 16, 2, 1, 0, 1.0, 50),
        new Effort(2, 40, 4, 16, 1, 1, 1, 1.0, 50),
        new Effort(2, 34, 4, 16, 1, 1, 2, 1.04, 50),
        new Effort(2, 28, 4, 16, 1, 2, 2, 1.08, 120),
        new Effort(2, 16, 6, 8, 1, 3, 3, 1.15, 200),
        new Effort(2, 0, 22, 4, 1, 4, 5, 1.3, 400),
        new Effort(2, 0, 64, 4, 1, 7, 8, 1.4, 1000),
        new Effort(2, -1, 256, 2, 1, 7, 16, 1.6, 1000)
    };

    /** Returns the settings of an effort from 1 to 9. */
    public static Effort of(int level) {
        return LEVELS[level - 1];
    }

    boolean guesses() {
        return trials == 0;
    }

    /** An encoder that has no time for filters has none for optimising levels either. */
    boolean optimisesLevels() {
        return filterSurvey > 0;
    }
}
