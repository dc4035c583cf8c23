package io.dyad.bench;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;

/** Pictures made by code. */
public final class TestPictures {
    public interface Painter {
        int sample(int plane, int x, int y);
    }

    private TestPictures() {}

    public static Picture paint(PictureFormat format, Painter painter) {
        Picture picture = new Picture(format);
        for (int plane = 0; plane < format.planeCount(); plane++) {
            for (int y = 0; y < format.planeHeight(plane); y++) {
                for (int x = 0; x < format.planeWidth(plane); x++) {
                    picture.plane(plane).set(x, y, painter.sample(plane, x, y));
                }
            }
        }
        return picture;
    }

    /** Returns waves, edges and grain, which compress like a photograph and move sideways with {@code shift}. */
    public static Picture scene(int width, int height, Layout layout, int shift) {
        return paint(new PictureFormat(width, height, layout, 8, false), (plane, column, y) -> {
            int x = column + shift;
            double waves = 45 * Math.sin(x / 11.0 + plane / 3.0) * Math.cos(y / 7.0) + 14 * Math.sin(x * y / 90.0);
            int edge = (x + 2 * y) % 61 < 30 ? 20 : -20;
            int grain = Math.floorMod((x * 7919 + y * 104_729) * (x + y + 1) >> 3, 17) - 8;
            return (int) (128 + waves + edge + grain);
        });
    }
}
