package io.dyad.codec.imageio;

import static io.dyad.codec.TestImages.colourDistance;
import static io.dyad.codec.TestImages.gradient;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import io.dyad.codec.Chunk;
import io.dyad.codec.TestImages;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Ratio;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Node;

class MetadataTest {
    private static final String STANDARD = "javax_imageio_1.0";
    private static final String NATIVE = "io_dyad_image_1.0";
    private static final BufferedImage IMAGE = gradient(24, 16, BufferedImage.TYPE_INT_RGB);

    private static byte[] write(BufferedImage image, IIOMetadata metadata) throws IOException {
        return Plugin.write(Plugin.writer("dyad"), new IIOImage(image, null, metadata), Plugin.faithful());
    }

    private static DyadMetadata metadata(byte[] file) throws IOException {
        return (DyadMetadata) Plugin.reader(file).getImageMetadata(0);
    }

    private static String standard(IIOMetadata metadata, String element, String attribute) {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(STANDARD);
        return ((IIOMetadataNode) root.getElementsByTagName(element).item(0)).getAttribute(attribute);
    }

    /** sRGB with red and green exchanged, so that ignoring it, or applying it twice, cannot go unseen. */
    private static ICC_Profile oddProfile() {
        ICC_Profile profile = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        byte[] red = profile.getData(ICC_Profile.icSigRedColorantTag);
        profile.setData(ICC_Profile.icSigRedColorantTag, profile.getData(ICC_Profile.icSigGreenColorantTag));
        profile.setData(ICC_Profile.icSigGreenColorantTag, red);
        return ICC_Profile.getInstance(profile.getData());
    }

    private static BufferedImage oddImage() {
        ColorSpace space = new ICC_ColorSpace(oddProfile());
        return TestImages.paint(
                ImageTypeSpecifier.createInterleaved(space, new int[] {0, 1, 2}, DataBuffer.TYPE_BYTE, false, false)
                        .createBufferedImage(24, 16));
    }

    @Test
    void aProfileIsCarriedAndColoursDoNotShift() throws IOException {
        BufferedImage image = oddImage();
        byte[] file = Plugin.write(image);
        BufferedImage decoded = Plugin.read(file);
        assertThat(decoded.getColorModel().getColorSpace().isCS_sRGB()).isFalse();
        assertThat(colourDistance(decoded, IMAGE)).isLessThanOrEqualTo(5);
        assertThat(metadata(file).getMetadata().iccProfile())
                .contains(((ICC_ColorSpace) image.getColorModel().getColorSpace())
                        .getProfile()
                        .getData());
        assertThat(colourDistance(Plugin.read(write(decoded, metadata(file))), IMAGE))
                .isLessThanOrEqualTo(6);
    }

    @Test
    void anImageReadAsSrgbIsNotGivenItsOldProfileAgain() throws IOException {
        ImageReadParam param = new ImageReadParam();
        param.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_RGB));
        IIOImage srgb = Plugin.reader(Plugin.write(oddImage())).readAll(0, param);
        BufferedImage again = Plugin.read(write((BufferedImage) srgb.getRenderedImage(), srgb.getMetadata()));
        assertThat(colourDistance(again, IMAGE)).isLessThanOrEqualTo(6);
    }

    @Test
    void aBrokenProfileIsKeptAndNotApplied() throws IOException {
        for (int length : new int[] {3, 200}) {
            byte[] broken = Arrays.copyOf(oddProfile().getData(), length);
            byte[] file = write(IMAGE, new DyadMetadata(Metadata.NONE.withIccProfile(broken)));
            assertThat(colourDistance(Plugin.read(file), IMAGE)).isLessThanOrEqualTo(4);
            assertThat(metadata(file).getMetadata().iccProfile()).contains(broken);
        }
    }

    @Test
    void aPngsProfileAndTextsAreTaken() throws IOException {
        IIOMetadata png = Plugin.writer("png").getDefaultImageMetadata(new ImageTypeSpecifier(IMAGE), null);
        byte[] profile = oddProfile().getData();
        Node root = new IIOMetadataNode("javax_imageio_png_1.0");
        Nodes.add(root, "iCCP", "profileName", "odd", "compressionMethod", "deflate")
                .setUserObject(new DeflaterInputStream(new ByteArrayInputStream(profile)).readAllBytes());
        Nodes.add(Nodes.add(root, "tEXt"), "tEXtEntry", "keyword", "Title", "value", "Waves");
        png.mergeTree(root.getNodeName(), root);
        IIOImage read = Plugin.reader(Plugin.write(Plugin.writer("png"), new IIOImage(IMAGE, null, png), null))
                .readAll(0, null);
        assertThat(metadata(write(IMAGE, read.getMetadata())).getMetadata())
                .isEqualTo(Metadata.NONE.withIccProfile(profile).withText("Title", "Waves"));
    }

    @ParameterizedTest
    @CsvSource({
        "1,Normal",
        "2,FlipH",
        "3,Rotate180",
        "4,FlipV",
        "5,FlipHRotate90",
        "6,Rotate270",
        "7,FlipVRotate90",
        "8,Rotate90"
    })
    void aJpegsExifIsCarriedWithItsOrientation(int orientation, String name) throws IOException {
        byte[] exif = HexFormat.of()
                .parseHex("49492a0008000000" + "0100" + "12010300010000000" + orientation + "000000" + "00000000");
        byte[] jpeg = Plugin.write(Plugin.writer("jpeg"), new IIOImage(IMAGE, null, null), null);
        int afterJfif = 20;
        byte[] app1 = {(byte) 0xFF, (byte) 0xE1, 0, (byte) (exif.length + 8), 'E', 'x', 'i', 'f', 0, 0};
        byte[] tagged = Chunk.concat(
                Arrays.copyOf(jpeg, afterJfif), app1, exif, Arrays.copyOfRange(jpeg, afterJfif, jpeg.length));
        DyadMetadata carried = metadata(write(IMAGE, Plugin.reader(tagged).getImageMetadata(0)));
        assertThat(carried.getMetadata().exif()).contains(exif);
        assertThat(standard(carried, "ImageOrientation", "value")).isEqualTo(name);
    }

    @Test
    void anOrientationIsAddedToExifWithoutLosingItsOtherTags() throws IOException {
        byte[] makeOnly = HexFormat.of()
                .parseHex("4d4d002a00000008" + "0001" + "010f0002000000070000001a" + "00000000" + "43616d65726100");
        DyadMetadata metadata = new DyadMetadata(Metadata.NONE.withExif(makeOnly));
        for (String name : new String[] {"FlipH", "Rotate180"}) {
            Node root = new IIOMetadataNode(STANDARD);
            Nodes.add(Nodes.add(root, "Dimension"), "ImageOrientation", "value", name);
            metadata.mergeTree(STANDARD, root);
        }
        byte[] exif = metadata.getMetadata().exif().orElseThrow();
        Directory tags = new TIFFReader().read(new MemoryCacheImageInputStream(new ByteArrayInputStream(exif)));
        assertThat(tags.getEntryById(0x010F).getValue()).isEqualTo("Camera");
        assertThat(tags.getEntryById(0x0112).getValue()).isEqualTo(3);
    }

    @Test
    void theStandardTreeDescribesTheImage() throws IOException {
        Metadata given = Metadata.NONE.withPixelAspect(new Ratio(3, 2)).withText("Title", "<Waves>");
        DyadMetadata metadata = metadata(write(gradient(5, 5, BufferedImage.TYPE_INT_ARGB), new DyadMetadata(given)));
        assertThat(standard(metadata, "ColorSpaceType", "name")).isEqualTo("RGB");
        assertThat(standard(metadata, "BitsPerSample", "value")).isEqualTo("8 8 8 8");
        assertThat(standard(metadata, "Alpha", "value")).isEqualTo("nonpremultiplied");
        assertThat(standard(metadata, "Lossless", "value")).isEqualTo("FALSE");
        assertThat(standard(metadata, "PixelAspectRatio", "value")).isEqualTo("1.5");
        DyadMetadata copy = new DyadMetadata(Metadata.NONE);
        copy.mergeTree(STANDARD, metadata.getAsTree(STANDARD));
        assertThat(copy.getMetadata()).isEqualTo(given);
    }

    @Test
    void theNativeTreeHoldsEverythingAndRefusesNonsense() throws IOException {
        Metadata given = Metadata.NONE
                .withExif(new byte[] {1})
                .withIccProfile(new byte[] {2})
                .withFrameRate(new Ratio(25, 1))
                .withText("a", "b");
        DyadMetadata metadata = metadata(write(IMAGE, new DyadMetadata(given)));
        Node tree = metadata.getAsTree(NATIVE);
        DyadMetadata copy = new DyadMetadata(Metadata.NONE.withText("old", "text"));
        copy.setFromTree(NATIVE, tree);
        assertThat(copy.getMetadata()).isEqualTo(given);
        assertThat(metadata.getMetadataFormat(NATIVE).getChildNames(NATIVE))
                .contains("Coding", "ICCProfile", "Exif", "Text");
        Nodes.add(tree, "FrameRate", "numerator", "0", "denominator", "1");
        assertThatThrownBy(() -> copy.setFromTree(NATIVE, tree)).isInstanceOf(IIOInvalidTreeException.class);
        assertThat(copy.getMetadata()).isEqualTo(given);
    }
}
