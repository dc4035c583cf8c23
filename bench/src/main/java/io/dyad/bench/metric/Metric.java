package io.dyad.bench.metric;

import java.util.Locale;
import java.util.OptionalDouble;

/** The parts of a {@link Quality}, with the names under which they are shown and stored. */
public enum Metric {
    /** PSNR of luma. */
    PSNR_Y("PSNR-Y", 0),
    /** PSNR of Y, Cb and Cr, weighted 6:1:1. */
    PSNR_YUV("PSNR-YUV", 0),
    /** PSNR over R, G and B. */
    PSNR_RGB("PSNR-RGB", 0),
    /** Structural similarity. */
    SSIM("SSIM", Ssim.SMALLEST_SIDE),
    /** Structural similarity over five scales. */
    MS_SSIM("MS-SSIM", Ssim.SMALLEST_MULTI_SCALE_SIDE);

    private final String label;
    private final int smallestSide;

    Metric(String label, int smallestSide) {
        this.label = label;
        this.smallestSide = smallestSide;
    }

    /** Returns the name for people. */
    public String label() {
        return label;
    }

    /** Returns the name in CSV and JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether values are in dB; the others are similarities of at most 1. */
    public boolean isPsnr() {
        return this != SSIM && this != MS_SSIM;
    }

    /** Returns how many decimals are written. */
    public int decimals() {
        return isPsnr() ? 4 : 6;
    }

    /** Returns the reason why a similarity can be absent. */
    public String requirement() {
        return label + " needs at least " + smallestSide + " pixels a side";
    }

    /** Picks this metric's value. */
    public OptionalDouble of(Quality quality) {
        return switch (this) {
            case PSNR_Y -> OptionalDouble.of(quality.psnrY());
            case PSNR_YUV -> OptionalDouble.of(quality.psnrYuv());
            case PSNR_RGB -> OptionalDouble.of(quality.psnrRgb());
            case SSIM -> quality.ssim();
            case MS_SSIM -> quality.msSsim();
        };
    }

    /** Returns a value in dB. Similarities crowd together near 1, so curves are compared as −10·log10(1 − s). */
    public double inDecibels(double value) {
        return isPsnr() ? value : Quality.decibels(1 - value);
    }
}
