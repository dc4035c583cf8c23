package io.dyad.bench.metric;

import io.dyad.codec.picture.Picture;
import java.util.OptionalDouble;

/**
 * How close a picture or a clip is to its original. Alpha is not compared.
 *
 * @param psnrY PSNR of luma, in dB
 * @param psnrYuv the PSNRs of Y, Cb and Cr, weighted 6:1:1; for grey, that of luma
 * @param psnrRgb PSNR of the mean squared error over R, G and B
 * @param ssim SSIM of luma, unless a side is too short
 * @param msSsim MS-SSIM of luma, unless a side is too short
 */
public record Quality(double psnrY, double psnrYuv, double psnrRgb, OptionalDouble ssim, OptionalDouble msSsim) {
    /** The PSNR of identical pictures, and the most that is ever reported. */
    public static final double MAX_PSNR = 100;

    /** Compares two pictures of one size. */
    public static Quality of(Picture original, Picture other) {
        Comparison comparison = new Comparison();
        comparison.add(original, other);
        return comparison.quality();
    }

    /** Returns a relative squared error, or one minus a similarity, in dB below 1 and at most {@link #MAX_PSNR}. */
    static double decibels(double error) {
        return error <= 0 ? MAX_PSNR : Math.min(MAX_PSNR, 10 * StrictMath.log10(1 / error));
    }
}
