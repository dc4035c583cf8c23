package io.dyad.cli.files;

import io.dyad.codec.picture.Ratio;
import java.util.Locale;

/** The size of a file in the units that people compare. */
final class Rates {
    private Rates() {}

    static double bitsPerPixel(long bytes, long pixels) {
        return 8.0 * bytes / pixels;
    }

    static double kilobitsPerSecond(long bytes, long frames, Ratio frameRate) {
        return 8.0 * bytes / 1000 * frameRate.value() / frames;
    }

    static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
