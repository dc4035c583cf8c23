package io.dyad.bench.metric;

import io.dyad.codec.Images;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.SampleRange;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;

/**
 * Compares a sequence of pictures with their originals, a pair at a time. PSNR comes from the mean squared error of the
 * whole sequence, so that one identical frame cannot swamp the rest. SSIM is the mean over frames.
 */
public final class Comparison {
    private final DoubleSummaryStatistics ssim = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics msSsim = new DoubleSummaryStatistics();
    private SquaredErrors errors = SquaredErrors.NONE;
    private int frames;

    /** Makes a comparison of no frames yet. */
    public Comparison() {}

    /**
     * Adds a pair. Pictures whose planes do not correspond are compared in RGB.
     *
     * @throws IllegalArgumentException if their sizes differ
     */
    public void add(Picture original, Picture other) {
        if (original.width() != other.width() || original.height() != other.height()) {
            throw new IllegalArgumentException("the sizes differ: " + size(original) + " and " + size(other));
        }
        boolean alike = original.format().layout() == other.format().layout() && !rangesConflict(original, other);
        Picture a = alike ? original : Images.toRgb(original);
        Picture b = alike ? other : Images.toRgb(other);
        errors = errors.plus(SquaredErrors.of(a, b));
        Ssim similarity = Ssim.of(Component.luma(a), Component.luma(b));
        similarity.single().ifPresent(ssim);
        similarity.multiScale().ifPresent(msSsim);
        frames++;
    }

    /** Many decoders drop the range's tag, so only two stated ranges can differ. */
    private static boolean rangesConflict(Picture a, Picture b) {
        SampleRange first = a.metadata().range();
        SampleRange second = b.metadata().range();
        return first != second && first != SampleRange.UNSPECIFIED && second != SampleRange.UNSPECIFIED;
    }

    private static String size(Picture picture) {
        return picture.width() + "x" + picture.height();
    }

    /** Returns the number of pairs so far. */
    public int frames() {
        return frames;
    }

    /** Returns the quality of the pairs so far, of which there must be at least one. */
    public Quality quality() {
        if (frames == 0) {
            throw new IllegalStateException("no pictures were compared");
        }
        double y = psnr(errors.y());
        double yuv = y + ((psnr(errors.cb()) - y) + (psnr(errors.cr()) - y)) / 8;
        return new Quality(y, yuv, psnr(errors.rgb()), mean(ssim), mean(msSsim));
    }

    private double psnr(double summedError) {
        return Quality.decibels(summedError / frames);
    }

    private OptionalDouble mean(DoubleSummaryStatistics values) {
        return values.getCount() == frames ? OptionalDouble.of(values.getAverage()) : OptionalDouble.empty();
    }
}
