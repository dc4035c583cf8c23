package io.dyad.codec.search;

/**
 * How hard the encoder looks.
 *
 * @param smallestBlock the logarithm of the smallest size that is tried
 * @param directionStep directions this far apart are tried first, and then nearer ones around the best
 * @param likelyDirections how many of the directions with a short code are always tried
 * @param trials how many of the most promising modes are really coded, at most
 * @param trialMargin a mode is really coded only if its estimate is within this factor of the best
 * @param splitAbove a block is split only if its residual takes more bits than this
 * @param mergeUpTo a large block is tried only if its area was cut into at most this many blocks
 * @param filterRowStep Wiener filters are designed from one row in this many; 0 leaves them out
 */
public record Effort(
        int smallestBlock,
        int directionStep,
        int likelyDirections,
        int trials,
        double trialMargin,
        int splitAbove,
        int mergeUpTo,
        int filterRowStep) {
    private static final Effort[] LEVELS = {
        new Effort(3, 32, 1, 1, 1.0, 40, 4, 0),
        new Effort(3, 16, 2, 1, 1.0, 20, 4, 4),
        new Effort(2, 16, 2, 1, 1.0, 30, 4, 4),
        new Effort(2, 8, 2, 2, 1.1, 20, 7, 2),
        new Effort(2, 8, 2, 3, 1.15, 10, 7, 2),
        new Effort(2, 8, 4, 4, 1.2, 5, 13, 1),
        new Effort(2, 4, 4, 5, 1.3, 0, 22, 1),
        new Effort(2, 4, 7, 8, 1.4, 0, 64, 1),
        new Effort(2, 2, 7, 14, 1.6, -1, 256, 1)
    };

    /** Returns the settings of an effort from 1 to 9. */
    public static Effort of(int level) {
        return LEVELS[level - 1];
    }
}
