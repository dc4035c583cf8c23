package io.dyad.datasets.orientation;

import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.picture.Ratio;
import java.util.ArrayList;
import java.util.List;

/**
 * What must be done to stored samples to show them upright: an optional transposition, and then optional mirrorings.
 *
 * @param transpose whether rows become columns
 * @param mirrorX whether left and right then change places
 * @param mirrorY whether top and bottom then change places
 */
public record Orientation(boolean transpose, boolean mirrorX, boolean mirrorY) {
    /** Reads the value of the EXIF and TIFF tag. Anything but 2 to 8 is upright. */
    public static Orientation ofTag(int tag) {
        return new Orientation(
                tag >= 5 && tag <= 8,
                tag == 2 || tag == 3 || tag == 6 || tag == 7,
                tag == 3 || tag == 4 || tag == 7 || tag == 8);
    }

    /** Reads an MP4 display matrix, which shows the point (x, y) at (a x + c y, b x + d y). */
    public static Orientation ofMatrix(int a, int b, int c, int d) {
        boolean transpose = Math.abs(b) > Math.abs(a);
        return new Orientation(transpose, (transpose ? c : a) < 0, (transpose ? b : d) < 0);
    }

    /** Returns the picture upright. Its sample arrays are reused, so the argument must not be used again. */
    public Picture apply(Picture stored) {
        if (!transpose && !mirrorX && !mirrorY) {
            return stored;
        }
        List<Plane> planes = new ArrayList<>();
        for (Plane plane : stored.planes()) {
            planes.add(apply(plane));
        }
        PictureFormat format = stored.format();
        Metadata metadata = stored.metadata();
        if (transpose) {
            format = format.withSize(format.height(), format.width());
            metadata = metadata.withPixelAspect(metadata.pixelAspect()
                    .map(aspect -> new Ratio(aspect.denominator(), aspect.numerator()))
                    .orElse(null));
        }
        return new Picture(format, planes, metadata);
    }

    private Plane apply(Plane stored) {
        int width = transpose ? stored.height() : stored.width();
        int height = transpose ? stored.width() : stored.height();
        int stepX = transpose ? height : 1;
        int stepY = transpose ? 1 : width;
        short[] from = stored.samples().clone();
        short[] to = stored.samples();
        for (int y = 0; y < height; y++) {
            int start = (mirrorY ? height - 1 - y : y) * stepY;
            for (int x = 0; x < width; x++) {
                to[y * width + x] = from[start + (mirrorX ? width - 1 - x : x) * stepX];
            }
        }
        return new Plane(width, height, to);
    }
}
