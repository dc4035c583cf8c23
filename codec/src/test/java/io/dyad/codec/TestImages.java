package io.dyad.codec;

import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.Transforms;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Pictures, images and files made by code, for the tests of the API and the plugin. */
public final class TestImages {
    /** Quick settings, for tests that are not about compression. */
    public static final EncoderSettings QUICK = EncoderSettings.defaults()
            .withTransform(Transforms.named("abdct:JAM"))
            .withBlockSize(BlockSize.FIXED_8);

    private TestImages() {}

    /** Returns slow waves of colour, with a ramp of alpha if the type has any. */
    public static BufferedImage gradient(int width, int height, int type) {
        return paint(new BufferedImage(width, height, type));
    }

    public static BufferedImage paint(BufferedImage image) {
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int alpha = 128 + (3 * x + y) % 128;
                image.setRGB(x, y, alpha << 24 | wave(2 * x) << 16 | wave(3 * y + 40) << 8 | wave(x + y + 150));
            }
        }
        return image;
    }

    private static int wave(int phase) {
        return 32 + Math.abs(phase % 384 - 192);
    }

    /** Returns a textured picture that moves with time. */
    public static Picture picture(PictureFormat format, int time) {
        Picture picture = new Picture(format);
        for (int index = 0; index < format.planeCount(); index++) {
            Plane plane = picture.plane(index);
            for (int y = 0; y < plane.height(); y++) {
                for (int x = 0; x < plane.width(); x++) {
                    double level =
                            0.5 + 0.2 * StrictMath.sin((x + time) / 5.0) + 0.2 * StrictMath.cos(y / 17.0 + index);
                    plane.set(x, y, (int) (level * format.maxSample()));
                }
            }
        }
        return picture;
    }

    public static byte[] file(boolean video, EncoderSettings settings, List<Picture> pictures) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DyadWriter writer = video ? DyadWriter.video(out, settings) : DyadWriter.stills(out, settings)) {
            for (Picture picture : pictures) {
                writer.write(picture);
            }
            writer.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    public static int[] argb(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    public static int[] samples(BufferedImage image) {
        return image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
    }

    /** Returns the largest difference in any sRGB component or in alpha. */
    public static int colourDistance(BufferedImage one, BufferedImage other) {
        int[] first = argb(one);
        int[] second = argb(other);
        int largest = first.length == second.length ? 0 : Integer.MAX_VALUE;
        for (int i = 0; i < Math.min(first.length, second.length); i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                largest = Math.max(largest, Math.abs((first[i] >> shift & 255) - (second[i] >> shift & 255)));
            }
        }
        return largest;
    }

    public static int distance(Plane one, Plane other) {
        int largest = 0;
        for (int i = 0; i < one.samples().length; i++) {
            largest = Math.max(largest, Math.abs((one.samples()[i] & 0xFFFF) - (other.samples()[i] & 0xFFFF)));
        }
        return largest;
    }
}
