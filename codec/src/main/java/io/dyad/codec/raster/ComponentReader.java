package io.dyad.codec.raster;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Arrays;

/** Reads images whose bands are grey or red, green and blue, then alpha. Samples are scaled, never colour-managed. */
final class ComponentReader implements PixelReader {
    private final PictureFormat format;
    private final int[] bandBits;
    private final boolean premultiplied;

    private ComponentReader(RenderedImage image, int[] bandBits, int colours, boolean alpha, boolean premultiplied) {
        int depth = 8;
        for (int bits : bandBits) {
            depth = bits > 8 ? 16 : depth;
        }
        this.format = new PictureFormat(
                image.getWidth(), image.getHeight(), colours == 1 ? Layout.GREY : Layout.RGB, depth, alpha);
        this.bandBits = bandBits;
        this.premultiplied = alpha && premultiplied;
    }

    static ComponentReader ofColourModel(RenderedImage image) {
        ColorModel model = image.getColorModel();
        return new ComponentReader(
                image,
                model.getComponentSize(),
                model.getNumColorComponents(),
                model.hasAlpha(),
                model.isAlphaPremultiplied());
    }

    /** For an image with no colour model, takes one to four bands as grey, grey and alpha, RGB or RGBA. */
    static ComponentReader ofBands(RenderedImage image) {
        int[] bits = image.getSampleModel().getSampleSize();
        if (bits.length > 4) {
            throw new IllegalArgumentException("an image of " + bits.length + " bands needs a colour model");
        }
        return new ComponentReader(image, bits, bits.length < 3 ? 1 : 3, bits.length % 2 == 0, false);
    }

    @Override
    public PictureFormat format() {
        return format;
    }

    @Override
    public void read(Raster raster, Rectangle area, Picture target) {
        if (BandArrays.isBgr(raster) && Arrays.equals(bandBits, new int[] {8, 8, 8})) {
            BandArrays.readBgr(raster, area, target);
            return;
        }
        int type = raster.getSampleModel().getDataType();
        for (int band = 0; band < format.planeCount(); band++) {
            short[] samples = target.plane(band).samples();
            if (type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE) {
                readFractions(raster, area, band, samples);
            } else if (bandBits[band] != format.bitDepth() || !BandArrays.read(raster, area, band, samples)) {
                readIntegers(raster, area, band, samples);
            }
        }
        if (premultiplied) {
            divideByAlpha(target);
        }
    }

    private void readIntegers(Raster raster, Rectangle area, int band, short[] samples) {
        // Java 2D takes 32767 as white in signed shorts, and reads ints as unsigned.
        boolean signed = raster.getSampleModel().getDataType() == DataBuffer.TYPE_SHORT;
        long white = signed ? Short.MAX_VALUE : (1L << bandBits[band]) - 1;
        int max = format.maxSample();
        int[] row = new int[area.width];
        for (int y = 0; y < area.height; y++) {
            raster.getSamples(area.x, area.y + y, area.width, 1, band, row);
            for (int x = 0; x < row.length; x++) {
                long level = signed ? Math.max(row[x], 0) : Math.min(Integer.toUnsignedLong(row[x]), white);
                samples[y * row.length + x] = (short) ((level * max + white / 2) / white);
            }
        }
    }

    private void readFractions(Raster raster, Rectangle area, int band, short[] samples) {
        int max = format.maxSample();
        float[] row = new float[area.width];
        for (int y = 0; y < area.height; y++) {
            raster.getSamples(area.x, area.y + y, area.width, 1, band, row);
            for (int x = 0; x < row.length; x++) {
                samples[y * row.length + x] = (short) Math.max(0, Math.min(Math.round(row[x] * max), max));
            }
        }
    }

    private void divideByAlpha(Picture picture) {
        int colours = format.layout().colourPlanes();
        short[] alphas = picture.plane(colours).samples();
        long max = format.maxSample();
        for (int band = 0; band < colours; band++) {
            short[] samples = picture.plane(band).samples();
            for (int i = 0; i < samples.length; i++) {
                int alpha = alphas[i] & 0xFFFF;
                if (alpha != 0 && alpha != max) {
                    samples[i] = (short) Math.min(((samples[i] & 0xFFFF) * max + alpha / 2) / alpha, max);
                }
            }
        }
    }
}
