package io.dyad.codec.colour;

import io.dyad.codec.picture.ChromaSiting;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import java.util.List;

/** BT.601 to RGB. Interpolation, range, matrix and change of depth share one rounding. */
final class YCbCrToRgb {
    private static final int FRACTION_BITS = 36;

    private final long lumaWeight;
    private final long lumaOffset;
    private final long neutral;
    private final long crToRed;
    private final long cbToGreen;
    private final long crToGreen;
    private final long cbToBlue;
    private final int max;

    /** Prepares to convert samples of one depth and range into RGB of another depth. */
    YCbCrToRgb(int bitDepth, boolean limitedRange, int rgbDepth) {
        max = (1 << rgbDepth) - 1;
        int step = 1 << (bitDepth - 8);
        int full = (1 << bitDepth) - 1;
        double white = (double) ((long) max << FRACTION_BITS);
        lumaWeight = Math.round(white / (limitedRange ? Depth.LIMITED_LUMA_SPAN * step : full));
        int black = limitedRange ? Depth.LIMITED_BLACK * step : 0;
        lumaOffset = (1L << (FRACTION_BITS - 1)) - black * lumaWeight;
        neutral = 1L << (bitDepth - 1 + ChromaUpsampler.GAIN_BITS);
        double chroma = white / ((limitedRange ? Depth.LIMITED_CHROMA_SPAN * step : full) << ChromaUpsampler.GAIN_BITS);
        crToRed = Math.round(chroma * Bt601.RED_SPAN);
        cbToGreen = Math.round(chroma * (Bt601.BLUE_SPAN * Bt601.BLUE / Bt601.GREEN));
        crToGreen = Math.round(chroma * (Bt601.RED_SPAN * Bt601.RED / Bt601.GREEN));
        cbToBlue = Math.round(chroma * Bt601.BLUE_SPAN);
    }

    /** Returns red, green and blue for the first three planes. */
    List<Plane> convert(List<Plane> planes, PictureFormat format, ChromaSiting siting) {
        int width = format.width();
        int height = format.height();
        List<Plane> rgb = List.of(new Plane(width, height), new Plane(width, height), new Plane(width, height));
        ChromaUpsampler cb = new ChromaUpsampler(planes.get(1), format, siting);
        ChromaUpsampler cr = new ChromaUpsampler(planes.get(2), format, siting);
        for (int y = 0; y < height; y++) {
            convertRow(planes.get(0).samples(), cb.row(y), cr.row(y), rgb, y * width, width);
        }
        return rgb;
    }

    private void convertRow(short[] lumas, int[] cbRow, int[] crRow, List<Plane> rgb, int start, int width) {
        short[] reds = rgb.get(0).samples();
        short[] greens = rgb.get(1).samples();
        short[] blues = rgb.get(2).samples();
        for (int x = 0; x < width; x++) {
            long luma = (lumas[start + x] & 0xFFFF) * lumaWeight + lumaOffset;
            long cb = cbRow[x] - neutral;
            long cr = crRow[x] - neutral;
            int red = (int) ((luma + crToRed * cr) >> FRACTION_BITS);
            int green = (int) ((luma - cbToGreen * cb - crToGreen * cr) >> FRACTION_BITS);
            int blue = (int) ((luma + cbToBlue * cb) >> FRACTION_BITS);
            if (((red | green | blue) & ~max) != 0) {
                red = Depth.clamp(red, max);
                green = Depth.clamp(green, max);
                blue = Depth.clamp(blue, max);
            }
            reds[start + x] = (short) red;
            greens[start + x] = (short) green;
            blues[start + x] = (short) blue;
        }
    }
}
