package io.dyad.bench.metric;

import io.dyad.codec.Images;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;

/** Mean squared errors between two pictures, with each picture's peak value as the unit. */
record SquaredErrors(double y, double cb, double cr, double rgb) {
    static final SquaredErrors NONE = new SquaredErrors(0, 0, 0, 0);

    private static final double BLUE_DIFFERENCE_RANGE = 2 * (1 - Component.BLUE_IN_LUMA);
    private static final double RED_DIFFERENCE_RANGE = 2 * (1 - Component.RED_IN_LUMA);

    /** The pictures have one size, and either both have the same YCbCr layout or neither is YCbCr. */
    static SquaredErrors of(Picture a, Picture b) {
        if (a.format().layout().isYCbCr()) {
            double rgb = ofRgb(Images.toRgb(a), Images.toRgb(b)).rgb;
            return new SquaredErrors(ofPlane(a, b, 0), ofPlane(a, b, 1), ofPlane(a, b, 2), rgb);
        }
        if (a.format().layout() == Layout.GREY && b.format().layout() == Layout.GREY) {
            double error = ofPlane(a, b, 0);
            return new SquaredErrors(error, error, error, error);
        }
        return ofRgb(a, b);
    }

    SquaredErrors plus(SquaredErrors other) {
        return new SquaredErrors(y + other.y, cb + other.cb, cr + other.cr, rgb + other.rgb);
    }

    private static double ofPlane(Picture a, Picture b, int plane) {
        short[] first = a.plane(plane).samples();
        short[] second = b.plane(plane).samples();
        long peakA = a.format().maxSample();
        long peakB = b.format().maxSample();
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            double error = difference(first[i], peakA, second[i], peakB);
            sum += error * error;
        }
        return sum / (first.length * square((double) peakA * peakB));
    }

    /** BT.601 is linear, so the errors of R, G and B give those of Y, Cb and Cr with nothing rounded. */
    private static SquaredErrors ofRgb(Picture a, Picture b) {
        short[][] first = channels(a);
        short[][] second = channels(b);
        long peakA = a.format().maxSample();
        long peakB = b.format().maxSample();
        double lumaSum = 0;
        double blueSum = 0;
        double redSum = 0;
        double rgbSum = 0;
        for (int i = 0; i < first[0].length; i++) {
            double red = difference(first[0][i], peakA, second[0][i], peakB);
            double green = difference(first[1][i], peakA, second[1][i], peakB);
            double blue = difference(first[2][i], peakA, second[2][i], peakB);
            double luma = Component.RED_IN_LUMA * red + Component.GREEN_IN_LUMA * green + Component.BLUE_IN_LUMA * blue;
            lumaSum += square(luma);
            blueSum += square(blue - luma);
            redSum += square(red - luma);
            rgbSum += square(red) + square(green) + square(blue);
        }
        double unit = first[0].length * square((double) peakA * peakB);
        return new SquaredErrors(
                lumaSum / unit,
                blueSum / (unit * square(BLUE_DIFFERENCE_RANGE)),
                redSum / (unit * square(RED_DIFFERENCE_RANGE)),
                rgbSum / (3 * unit));
    }

    private static short[][] channels(Picture picture) {
        int step = picture.format().layout() == Layout.GREY ? 0 : 1;
        return new short[][] {
            picture.plane(0).samples(),
            picture.plane(step).samples(),
            picture.plane(2 * step).samples()
        };
    }

    /** Returns a / peakA − b / peakB in units of 1 / (peakA · peakB), which keeps it exact. */
    private static double difference(short a, long peakA, short b, long peakB) {
        return (double) ((a & 0xFFFF) * peakB - (b & 0xFFFF) * peakA);
    }

    private static double square(double value) {
        return value * value;
    }
}
