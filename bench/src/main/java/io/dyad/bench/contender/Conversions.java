package io.dyad.bench.contender;

import io.dyad.codec.Images;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import java.util.ArrayList;
import java.util.List;

/** Fits pictures with no alpha to what a contender takes, and its output back to the original's shape. */
public final class Conversions {
    private static final int EIGHT_BIT_PEAK = 255;

    private Conversions() {}

    /** Returns the luma alone. */
    public static Picture grey(Picture picture) {
        PictureFormat format = picture.format();
        Picture planar = format.layout() == Layout.RGB ? Images.toYCbCr(picture, Layout.YCBCR_444) : picture;
        return new Picture(planar.format().withLayout(Layout.GREY), List.of(planar.plane(0)), picture.metadata());
    }

    /** Returns grey or RGB of 8 bits, which every still codec takes. */
    public static Picture eightBit(Picture picture) {
        Picture deep = Images.toRgb(picture);
        PictureFormat format = deep.format();
        if (format.bitDepth() == Byte.SIZE) {
            return deep;
        }
        Picture shallow = new Picture(new PictureFormat(format.width(), format.height(), format.layout(), 8, false));
        int peak = format.maxSample();
        for (int plane = 0; plane < shallow.planes().size(); plane++) {
            short[] from = deep.plane(plane).samples();
            short[] to = shallow.plane(plane).samples();
            for (int i = 0; i < to.length; i++) {
                to[i] = (short) (((from[i] & 0xFFFF) * EIGHT_BIT_PEAK + peak / 2) / peak);
            }
        }
        return shallow;
    }

    /** Makes each side a multiple of a number by repeating the last row and column. */
    public static Picture padded(Picture picture, int multiple) {
        return resized(picture, roundUp(picture.width(), multiple), roundUp(picture.height(), multiple));
    }

    private static int roundUp(int length, int multiple) {
        return (length + multiple - 1) / multiple * multiple;
    }

    /** Cuts off or repeats rows and columns, at the bottom and the right. */
    public static Picture resized(Picture picture, int width, int height) {
        if (picture.width() == width && picture.height() == height) {
            return picture;
        }
        PictureFormat format = picture.format().withSize(width, height);
        List<Plane> planes = new ArrayList<>();
        for (Plane from : picture.planes()) {
            Plane to = new Plane(format.planeWidth(planes.size()), format.planeHeight(planes.size()));
            for (int y = 0; y < to.height(); y++) {
                for (int x = 0; x < to.width(); x++) {
                    to.set(x, y, from.get(Math.min(x, from.width() - 1), Math.min(y, from.height() - 1)));
                }
            }
            planes.add(to);
        }
        return new Picture(format, planes, picture.metadata());
    }
}
