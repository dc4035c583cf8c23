package io.dyad.codec.raster;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.Rectangle;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;

/** Reads palettes, CMYK and every other colour model by asking it for 8-bit sRGB. */
final class SrgbReader implements PixelReader {
    /** Rows converted together: enough to hide the cost of setting up a colour transform. */
    private static final int STRIP = 256;

    private static final int[] GREY_SHIFTS = {0, 24};
    private static final int[] RGB_SHIFTS = {16, 8, 0, 24};

    private final ColorModel model;
    private final PictureFormat format;

    SrgbReader(RenderedImage image) {
        model = image.getColorModel();
        Layout layout = model instanceof IndexColorModel palette && isGrey(palette) ? Layout.GREY : Layout.RGB;
        format = new PictureFormat(image.getWidth(), image.getHeight(), layout, 8, model.hasAlpha());
    }

    private static boolean isGrey(IndexColorModel palette) {
        for (int i = 0; i < palette.getMapSize(); i++) {
            if (palette.getRed(i) != palette.getGreen(i) || palette.getGreen(i) != palette.getBlue(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public PictureFormat format() {
        return format;
    }

    @Override
    public void read(Raster raster, Rectangle area, Picture target) {
        int[] shifts = format.layout() == Layout.GREY ? GREY_SHIFTS : RGB_SHIFTS;
        for (int y = 0; y < area.height; y += STRIP) {
            int rows = Math.min(STRIP, area.height - y);
            int[] pixels = argb(raster.createChild(area.x, area.y + y, area.width, rows, 0, 0, null));
            for (int band = 0; band < format.planeCount(); band++) {
                short[] samples = target.plane(band).samples();
                for (int i = 0; i < pixels.length; i++) {
                    samples[y * area.width + i] = (short) ((pixels[i] >> shifts[band]) & 0xFF);
                }
            }
        }
    }

    private int[] argb(Raster strip) {
        int width = strip.getWidth();
        int height = strip.getHeight();
        if (model instanceof IndexColorModel palette) {
            int[] pixels = strip.getSamples(0, 0, width, height, 0, (int[]) null);
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = palette.getRGB(pixels[i]);
            }
            return pixels;
        }
        if (model instanceof ComponentColorModel
                && model.getColorSpace() instanceof ICC_ColorSpace
                && !model.hasAlpha()) {
            return convertByProfile(strip);
        }
        int[] pixels = new int[width * height];
        Object pixel = null;
        // Colour models and spaces may keep scratch arrays.
        synchronized (model) {
            for (int i = 0; i < pixels.length; i++) {
                pixel = strip.getDataElements(i % width, i / width, pixel);
                pixels[i] = model.getRGB(pixel);
            }
        }
        return pixels;
    }

    /** One call for a strip is many times faster than the colour model's one for each pixel. */
    private int[] convertByProfile(Raster strip) {
        int width = strip.getWidth();
        int height = strip.getHeight();
        WritableRaster copy = model.createCompatibleWritableRaster(width, height);
        copy.setRect(strip);
        BufferedImage srgb = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        new ColorConvertOp(null).filter(new BufferedImage(model, copy, false, null), srgb);
        return (int[]) srgb.getRaster().getDataElements(0, 0, width, height, null);
    }
}
