package io.dyad.codec.search;

/**
 * How hard the encoder looks for motion.
 *
 * @param smallestBlock the logarithm of the smallest size that is tried
 * @param smallestWideSearch the logarithm of the smallest size that is searched far from its candidates
 * @param pairs whether the anchor frame and pairs of vectors are searched
 * @param fineNeighbours how many of the eight quarter samples around a vector are tried
 * @param stillBelow the search of a block stops once its error is worth fewer bits for each sample than this
 */
public record MotionEffort(
        int smallestBlock, int smallestWideSearch, boolean pairs, int fineNeighbours, float stillBelow) {
    /** Returns the settings of an effort from 1 to 9. */
    public static MotionEffort of(int level) {
        return new MotionEffort(
                level < 3 ? 4 : 3, level < 6 ? 5 : 4, level > 1, level < 7 ? 4 : 8, 0.08f * (9 - level));
    }
}
