package io.dyad.codec.imageio;

import io.dyad.codec.raster.ImageTypes;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.util.Arrays;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageTypeSpecifier;
import org.jspecify.annotations.Nullable;

/** Puts decoded tiles where a read's parameters want them: region, subsampling, bands, offset and type. */
final class Destination {
    private final ImageTypeSpecifier decodedType;
    private final ImageTypeSpecifier type;
    private final Rectangle from;
    private final Rectangle to;
    private final int stepX;
    private final int stepY;
    private final int[] sourceBands;
    private final int[] bands;
    private final boolean bandsChosen;
    private final boolean direct;
    private @Nullable BufferedImage image;

    /** Takes the two regions as {@code ImageReader.computeRegions} gives them. */
    Destination(
            ImageTypeSpecifier decodedType,
            ImageTypeSpecifier type,
            ImageReadParam param,
            Rectangle from,
            Rectangle to) {
        this.decodedType = decodedType;
        this.type = type;
        this.from = from;
        this.to = to;
        stepX = param.getSourceXSubsampling();
        stepY = param.getSourceYSubsampling();
        sourceBands = orAll(param.getSourceBands(), decodedType);
        bands = orAll(param.getDestinationBands(), type);
        bandsChosen = !Arrays.equals(sourceBands, orAll(null, decodedType))
                || !Arrays.equals(bands, sourceBands)
                || bands.length != type.getNumBands();
        image = param.getDestination();
        direct = image == null && type.equals(decodedType) && stepX == 1 && stepY == 1 && !bandsChosen;
    }

    private static int[] orAll(int @Nullable [] chosen, ImageTypeSpecifier type) {
        if (chosen != null) {
            return chosen;
        }
        int[] all = new int[type.getNumBands()];
        for (int band = 0; band < all.length; band++) {
            all[band] = band;
        }
        return all;
    }

    Rectangle sourceRegion() {
        return from;
    }

    int[] bands() {
        return bands.clone();
    }

    /** The image is made when first needed, so that a file which only claims to be large costs no memory. */
    BufferedImage image() {
        if (image == null) {
            image = type.createBufferedImage(to.x + to.width, to.y + to.height);
        }
        return image;
    }

    /** Takes the tile at a position in the source, and returns the part of the image that changed. */
    Rectangle put(BufferedImage tile, int x, int y) {
        Rectangle area = from.intersection(new Rectangle(x, y, tile.getWidth(), tile.getHeight()));
        int left = stepsToReach(area.x - from.x, stepX);
        int top = stepsToReach(area.y - from.y, stepY);
        Rectangle changed = new Rectangle(
                to.x + left,
                to.y + top,
                stepsToReach(area.x + area.width - from.x, stepX) - left,
                stepsToReach(area.y + area.height - from.y, stepY) - top);
        if (direct && area.width == tile.getWidth() && area.height == tile.getHeight()) {
            ImageTypes.paste(tile, image(), changed.x, changed.y);
        } else if (!changed.isEmpty()) {
            int firstX = from.x + left * stepX - x;
            for (int row = 0; row < changed.height; row++) {
                Rectangle target = new Rectangle(changed.x, changed.y + row, changed.width, 1);
                copyRow(tile, firstX, from.y + (top + row) * stepY - y, target);
            }
        }
        return changed;
    }

    private static int stepsToReach(int distance, int step) {
        return -Math.floorDiv(-distance, step);
    }

    private void copyRow(BufferedImage decoded, int x, int y, Rectangle target) {
        int span = (target.width - 1) * stepX + 1;
        int[] row = new int[span];
        if (!bandsChosen && !takesSamplesAsTheyAre()) {
            decoded.getRGB(x, y, span, 1, row, 0, span);
            for (int i = 0; i < target.width; i++) {
                row[i] = row[i * stepX];
            }
            image().setRGB(target.x, target.y, target.width, 1, row, 0, span);
            return;
        }
        long white = (1L << decodedType.getBitsPerBand(0)) - 1;
        for (int i = 0; i < bands.length; i++) {
            long max = hasUnsignedSamples() ? (1L << type.getBitsPerBand(bands[i])) - 1 : white;
            decoded.getRaster().getSamples(x, y, span, 1, sourceBands[i], row);
            for (int column = 0; column < target.width; column++) {
                int sample = row[column * stepX];
                row[column] = max == white ? sample : (int) ((sample * max + white / 2) / white);
            }
            image().getRaster().setSamples(target.x, target.y, target.width, 1, bands[i], row);
        }
    }

    private boolean takesSamplesAsTheyAre() {
        ColorModel model = type.getColorModel();
        return (model instanceof ComponentColorModel || model instanceof DirectColorModel)
                && model.getColorSpace().equals(decodedType.getColorModel().getColorSpace())
                && !model.isAlphaPremultiplied()
                && hasUnsignedSamples();
    }

    private boolean hasUnsignedSamples() {
        int dataType = type.getSampleModel().getDataType();
        return dataType == DataBuffer.TYPE_BYTE
                || dataType == DataBuffer.TYPE_USHORT
                || dataType == DataBuffer.TYPE_INT;
    }
}
