package io.dyad.codec.search;

import io.dyad.codec.block.Samples;
import io.dyad.codec.motion.Interpolator;
import io.dyad.codec.picture.Plane;

/** A reference frame's luma at every half sample, from which the motion search gets a close guess at any prediction. */
public final class HalfSamples {
    private static final int PIECE = 64;

    /** The planes in between reach this far outside, beyond which they are constant. */
    private static final int MARGIN = 4;

    private final Plane[] phases = new Plane[4];

    /** Interpolates a plane. */
    public HalfSamples(Plane luma, int bitDepth) {
        Interpolator interpolator = new Interpolator(bitDepth);
        short[] piece = new short[PIECE * PIECE];
        for (int phase = 0; phase < phases.length; phase++) {
            Plane plane = new Plane(luma.width() + 2 * MARGIN, luma.height() + 2 * MARGIN);
            for (int y = 0; y < plane.height(); y += PIECE) {
                for (int x = 0; x < plane.width(); x += PIECE) {
                    int width = Math.min(PIECE, plane.width() - x);
                    int height = Math.min(PIECE, plane.height() - y);
                    long eighthsX = 8L * (x - MARGIN) + 4L * (phase & 1);
                    long eighthsY = 8L * (y - MARGIN) + 4L * (phase >> 1);
                    interpolator.read(luma, eighthsX, eighthsY, width, height, piece);
                    Samples.store(piece, plane, x, y, width, height);
                }
            }
            phases[phase] = plane;
        }
    }

    /** Fills a block from a position in quarters of a sample. Odd quarters are the mean of two halves, as in H.264. */
    void read(int x, int y, int width, int height, short[] block, short[] scratch) {
        // On a diagonal, take the two neighbours that were filtered in one direction only.
        int flip = x & y & ~((x ^ y) >> 1) & 1;
        readHalf((x + flip) >> 1, y >> 1, width, height, block);
        if (((x | y) & 1) != 0) {
            readHalf((x + 1 - flip) >> 1, (y + 1) >> 1, width, height, scratch);
            Samples.average(block, scratch, width * height);
        }
    }

    private void readHalf(int x, int y, int width, int height, short[] block) {
        Samples.load(phases[2 * (y & 1) + (x & 1)], (x >> 1) + MARGIN, (y >> 1) + MARGIN, width, height, block);
    }
}
