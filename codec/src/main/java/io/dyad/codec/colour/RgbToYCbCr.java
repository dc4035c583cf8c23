package io.dyad.codec.colour;

import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import java.util.List;

/** RGB to full-range BT.601 with centred chroma, a row at a time so that the working set stays in cache. */
final class RgbToYCbCr {
    /** Luma is summed with white just below 2^30, whatever the two depths. */
    private static final int SUM_BITS = 30;

    private static final int DIFFERENCE_SHIFT = SUM_BITS - ChromaDownsampler.INPUT_BITS;

    private final Picture rgb;
    private final Plane luma;
    private final ChromaDownsampler blueDifference;
    private final ChromaDownsampler redDifference;
    private final int lumaShift;
    private final int unit;
    private final int redWeight;
    private final int blueWeight;

    private RgbToYCbCr(Picture rgb, PictureFormat target) {
        this.rgb = rgb;
        luma = new Plane(rgb.width(), rgb.height());
        blueDifference = new ChromaDownsampler(target, Bt601.BLUE_SPAN);
        redDifference = new ChromaDownsampler(target, Bt601.RED_SPAN);
        lumaShift = SUM_BITS - target.bitDepth();
        unit = (int) (((long) target.maxSample() << lumaShift) / rgb.format().maxSample());
        redWeight = (int) Math.round(Bt601.RED * unit);
        blueWeight = (int) Math.round(Bt601.BLUE * unit);
    }

    /** Returns Y, Cb and Cr in the target format, which has the picture's size and at most 12 bits. */
    static List<Plane> convert(Picture rgb, PictureFormat target) {
        RgbToYCbCr converter = new RgbToYCbCr(rgb, target);
        for (int y = 0; y < rgb.height(); y++) {
            converter.convertRow(y, converter.blueDifference.inputRow(y), converter.redDifference.inputRow(y));
            converter.blueDifference.rowFilled(y);
            converter.redDifference.rowFilled(y);
        }
        return List.of(converter.luma, converter.blueDifference.output(), converter.redDifference.output());
    }

    private void convertRow(int y, int[] blueRow, int[] redRow) {
        short[] reds = rgb.plane(0).samples();
        short[] greens = rgb.plane(1).samples();
        short[] blues = rgb.plane(2).samples();
        short[] lumas = luma.samples();
        // The weights sum to one unit exactly, so that grey has no chroma.
        int greenWeight = unit - redWeight - blueWeight;
        int half = 1 << (lumaShift - 1);
        int start = y * blueRow.length;
        for (int x = 0; x < blueRow.length; x++) {
            int red = reds[start + x] & 0xFFFF;
            int blue = blues[start + x] & 0xFFFF;
            int sum = redWeight * red + greenWeight * (greens[start + x] & 0xFFFF) + blueWeight * blue;
            lumas[start + x] = (short) ((sum + half) >> lumaShift);
            blueRow[x] = (unit * blue - sum) >> DIFFERENCE_SHIFT;
            redRow[x] = (unit * red - sum) >> DIFFERENCE_SHIFT;
        }
    }
}
