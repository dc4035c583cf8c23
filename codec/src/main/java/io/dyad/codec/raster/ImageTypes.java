package io.dyad.codec.raster;

import io.dyad.codec.colour.Colours;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.util.Optional;
import javax.imageio.ImageTypeSpecifier;

/** Chooses the kind of image that shows a picture, and fills it. */
public final class ImageTypes {
    private ImageTypes() {}

    /** Returns an interleaved type of 8 or 16 bits, one of Java's standard types wherever there is one. */
    public static ImageTypeSpecifier of(PictureFormat format, Metadata metadata) {
        ColorSpace space = colourSpace(format.layout() == Layout.GREY, metadata.iccProfile());
        boolean bytes = format.bitDepth() == 8;
        int[] offsets = new int[format.planeCount()];
        for (int band = 0; band < offsets.length; band++) {
            // Java's standard types of bytes are BGR and ABGR.
            offsets[band] = bytes && space.isCS_sRGB() ? offsets.length - 1 - band : band;
        }
        int dataType = bytes ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT;
        return ImageTypeSpecifier.createInterleaved(space, offsets, dataType, format.alpha(), false);
    }

    /** Copies a picture into an image whose type came from {@link #of}. */
    public static void paste(Picture picture, BufferedImage image, int x, int y) {
        Picture display = Colours.toDisplay(picture, image.getColorModel().getComponentSize(0));
        BandArrays.write(display, image.getRaster(), x, y);
    }

    /** Tells whether a colour space is the one that Java gives to images that name none. */
    public static boolean isDefault(ColorSpace space) {
        return space.isCS_sRGB() || (space.getType() == ColorSpace.TYPE_GRAY && space.equals(defaultSpace(true)));
    }

    private static ColorSpace colourSpace(boolean grey, Optional<byte[]> profile) {
        if (profile.isEmpty()) {
            return defaultSpace(grey);
        }
        try {
            ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(profile.get()));
            if (space.getType() != (grey ? ColorSpace.TYPE_GRAY : ColorSpace.TYPE_RGB)) {
                return defaultSpace(grey);
            }
            // A profile is parsed on first use, which would otherwise fail in the caller's hands.
            space.fromRGB(space.toRGB(new float[space.getNumComponents()]));
            return space;
        } catch (IllegalArgumentException | CMMException unusable) {
            // Broken profiles are common in the wild, and viewers show such pictures as sRGB.
            return defaultSpace(grey);
        }
    }

    private static ColorSpace defaultSpace(boolean grey) {
        return ColorSpace.getInstance(grey ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    }
}
