package io.dyad.codec.imageio;

import static io.dyad.codec.TestImages.colourDistance;
import static io.dyad.codec.TestImages.gradient;
import static io.dyad.codec.TestImages.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.dyad.codec.TestImages;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever kind of image goes in, its colours come out. */
class ImageKindsTest {
    private static final ColorSpace SRGB = ColorSpace.getInstance(ColorSpace.CS_sRGB);
    private static final ColorSpace GREY = ColorSpace.getInstance(ColorSpace.CS_GRAY);

    private static BufferedImage image(ColorSpace space, boolean alpha, int dataType) {
        ColorModel model = new ComponentColorModel(
                space, alpha, false, alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE, dataType);
        return new BufferedImage(model, model.createCompatibleWritableRaster(19, 11), false, null);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void everyStandardTypeKeepsColourAndAlpha(int type) throws IOException {
        BufferedImage image = gradient(41, 23, type);
        BufferedImage decoded = Plugin.roundTrip(image);
        assertThat(colourDistance(image, decoded)).isLessThanOrEqualTo(type == BufferedImage.TYPE_BYTE_BINARY ? 13 : 4);
        assertThat(decoded.getColorModel().hasAlpha())
                .isEqualTo(image.getColorModel().hasAlpha());
        assertThat(decoded.getType()).isNotEqualTo(BufferedImage.TYPE_CUSTOM);
        assertThat(Arrays.stream(TestImages.argb(decoded))
                        .map(pixel -> pixel >>> 24)
                        .toArray())
                .isEqualTo(Arrays.stream(TestImages.argb(image))
                        .map(pixel -> pixel >>> 24)
                        .toArray());
    }

    @Test
    void aThreeBitPaletteGivesItsTrueColours() throws IOException {
        int[] colours = {0xFF000000, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0x80FFFF00, 0xFF00FFFF, 0xFFFF00FF, 0xFFFFFFFF
        };
        IndexColorModel palette = new IndexColorModel(3, 8, colours, 0, true, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(64, 8, BufferedImage.TYPE_BYTE_BINARY, palette);
        BufferedImage expected = new BufferedImage(64, 8, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 64 * 8; i++) {
            image.getRaster().setSample(i % 64, i / 64, 0, i % 64 / 8);
            expected.setRGB(i % 64, i / 64, colours[i % 64 / 8]);
        }
        assertThat(colourDistance(Plugin.roundTrip(image), expected)).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 7, 8, 10, 11, 12, 13})
    void aSubimageGivesTheBytesOfItsCopy(int type) throws IOException {
        BufferedImage part = gradient(40, 30, type).getSubimage(5, 3, 17, 11);
        BufferedImage copy = new BufferedImage(17, 11, type);
        copy.getRaster().setPixels(0, 0, 17, 11, samples(part));
        assertThat(Plugin.write(part)).isEqualTo(Plugin.write(copy));
    }

    @Test
    void greyKeepsItsSamplesAtTheDefaultQuality() throws IOException {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_BYTE_GRAY);
        Arrays.fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), (byte) 128);
        BufferedImage decoded = Plugin.read(Plugin.write(image, null));
        assertThat(decoded.getType()).isEqualTo(BufferedImage.TYPE_BYTE_GRAY);
        assertThat(samples(decoded)).containsOnly(128);
    }

    @Test
    void sixteenBitsComeBackWithExactAlpha() throws IOException {
        for (ColorSpace space : new ColorSpace[] {GREY, SRGB}) {
            BufferedImage image = TestImages.paint(image(space, true, DataBuffer.TYPE_USHORT));
            image.getAlphaRaster().setSample(3, 3, 0, 54321);
            BufferedImage decoded = Plugin.roundTrip(image);
            assertThat(decoded.getColorModel()).isEqualTo(image.getColorModel());
            assertThat(colourDistance(image, decoded)).isLessThanOrEqualTo(3);
            assertThat(decoded.getAlphaRaster().getSample(3, 3, 0)).isEqualTo(54321);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {DataBuffer.TYPE_SHORT, DataBuffer.TYPE_INT, DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE})
    void widerSamplesBecomeSixteenBits(int dataType) throws IOException {
        BufferedImage image = image(SRGB, false, dataType);
        double white = dataType == DataBuffer.TYPE_SHORT ? 32767 : dataType == DataBuffer.TYPE_INT ? 0xFFFFFFFFL : 1;
        for (int i = 0; i < 19 * 11; i++) {
            image.getRaster().setPixel(i % 19, i / 19, new double[] {0.1 * white, 0.25 * white, 0.45 * white});
        }
        int[] pixel = Plugin.roundTrip(image).getRaster().getPixel(7, 7, (int[]) null);
        assertThat(pixel[0]).isCloseTo(6554, within(100));
        assertThat(pixel[1]).isCloseTo(16384, within(100));
        assertThat(pixel[2]).isCloseTo(29491, within(100));
    }

    @Test
    void bandedRastersWithOffsetsAreRead() throws IOException {
        BufferedImage plain = gradient(19, 11, BufferedImage.TYPE_INT_RGB);
        BandedSampleModel bands =
                new BandedSampleModel(DataBuffer.TYPE_BYTE, 19, 11, 25, new int[] {2, 0, 1}, new int[] {1, 2, 3});
        WritableRaster raster = Raster.createWritableRaster(
                bands, new DataBufferByte(new byte[3][400], 300, new int[] {7, 7, 7}), new Point());
        raster.setPixels(0, 0, 19, 11, samples(plain));
        BufferedImage banded =
                new BufferedImage(image(SRGB, false, DataBuffer.TYPE_BYTE).getColorModel(), raster, false, null);
        assertThat(Plugin.write(banded)).isEqualTo(Plugin.write(plain));
    }

    @Test
    void anyRenderedImageIsReadFromItsOwnOrigin() throws IOException {
        BufferedImage plain = gradient(600, 11, BufferedImage.TYPE_3BYTE_BGR);
        Raster moved = plain.getRaster().createTranslatedChild(-100, 50);
        RenderedImage image = mock(RenderedImage.class);
        when(image.getMinX()).thenReturn(-100);
        when(image.getMinY()).thenReturn(50);
        when(image.getWidth()).thenReturn(600);
        when(image.getHeight()).thenReturn(11);
        when(image.getSampleModel()).thenReturn(plain.getSampleModel());
        when(image.getData(any())).thenAnswer(call -> {
            Rectangle area = call.getArgument(0);
            return moved.createChild(area.x, area.y, area.width, area.height, area.x, area.y, null);
        });
        assertThat(Plugin.write(image)).as("with no colour model").isEqualTo(Plugin.write(plain));
        when(image.getColorModel()).thenReturn(plain.getColorModel());
        assertThat(Plugin.write(image)).isEqualTo(Plugin.write(plain));
    }

    @Test
    void cmykBecomesItsColoursInSrgb() throws IOException {
        BufferedImage image = image(new Cmyk(), false, DataBuffer.TYPE_BYTE);
        for (int i = 0; i < 19 * 11; i++) {
            image.getRaster().setPixel(i % 19, i / 19, new int[] {0, 255, 255, 0});
        }
        BufferedImage red = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        red.setRGB(0, 0, 0xFF0000);
        assertThat(colourDistance(Plugin.roundTrip(image).getSubimage(9, 5, 1, 1), red))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void otherProfiledSpacesBecomeSrgb() throws IOException {
        ColorSpace xyz = ColorSpace.getInstance(ColorSpace.CS_CIEXYZ);
        BufferedImage image = TestImages.paint(
                ImageTypeSpecifier.createInterleaved(xyz, new int[] {0, 1, 2}, DataBuffer.TYPE_USHORT, false, false)
                        .createBufferedImage(19, 11));
        BufferedImage decoded = Plugin.roundTrip(image);
        assertThat(decoded.getColorModel().getColorSpace().isCS_sRGB()).isTrue();
        assertThat(colourDistance(decoded, gradient(19, 11, BufferedImage.TYPE_INT_RGB)))
                .isLessThanOrEqualTo(4);
    }

    /** The space that JPEG readers give to CMYK without a profile. */
    private static final class Cmyk extends ColorSpace {
        private static final long serialVersionUID = 1;

        Cmyk() {
            super(TYPE_CMYK, 4);
        }

        @Override
        public float[] toRGB(float[] inks) {
            float white = 1 - inks[3];
            return new float[] {white * (1 - inks[0]), white * (1 - inks[1]), white * (1 - inks[2])};
        }

        @Override
        public float[] fromRGB(float[] rgb) {
            return new float[] {1 - rgb[0], 1 - rgb[1], 1 - rgb[2], 0};
        }

        @Override
        public float[] toCIEXYZ(float[] inks) {
            return SRGB.toCIEXYZ(toRGB(inks));
        }

        @Override
        public float[] fromCIEXYZ(float[] xyz) {
            return fromRGB(SRGB.fromCIEXYZ(xyz));
        }
    }
}
