package io.dyad.datasets.still;

import io.dyad.codec.picture.Metadata;
import io.dyad.datasets.PictureSource;
import io.dyad.datasets.ReadOptions;
import io.dyad.datasets.still.Animation.Disposal;
import io.dyad.datasets.still.Animation.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.metadata.IIOMetadata;
import org.w3c.dom.Element;

/** Reads GIF with ImageIO, which returns an animation's patches and leaves it to us to play them. */
final class GifReader {
    private static final int TICKS_PER_SECOND = 100;

    private GifReader() {}

    static PictureSource open(byte[] file, ReadOptions options) throws IOException {
        // It holds nothing but memory, so it need not be closed.
        ImageDecoder decoder = ImageDecoder.of("gif", file, options);
        Element screen = child(decoder.reader().getStreamMetadata(), "LogicalScreenDescriptor");
        int width =
                Math.max(number(screen, "logicalScreenWidth"), decoder.reader().getWidth(0));
        int height =
                Math.max(number(screen, "logicalScreenHeight"), decoder.reader().getHeight(0));
        options.checkSize(width, height);
        int count = decoder.reader().getNumImages(true);
        if (count == 1
                && width == decoder.reader().getWidth(0)
                && height == decoder.reader().getHeight(0)) {
            return new OneImage(decoder.read(0), Metadata.NONE);
        }
        List<Patch> patches = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            patches.add(patch(decoder, index));
        }
        return new Animation(width, height, 8, patches, Metadata.NONE);
    }

    private static Patch patch(ImageDecoder decoder, int index) throws IOException {
        IIOMetadata metadata = decoder.reader().getImageMetadata(index);
        Element place = child(metadata, "ImageDescriptor");
        Element control = child(metadata, "GraphicControlExtension");
        Disposal disposal = switch (control.getAttribute("disposalMethod")) {
            case "restoreToBackgroundColor" -> Disposal.CLEAR;
            case "restoreToPrevious" -> Disposal.RESTORE;
            default -> Disposal.KEEP;
        };
        return new Patch(
                number(place, "imageLeftPosition"),
                number(place, "imageTopPosition"),
                true,
                disposal,
                Animation.rate(number(control, "delayTime"), TICKS_PER_SECOND),
                () -> decoder.read(index));
    }

    private static Element child(IIOMetadata metadata, String name) {
        Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return (Element) root.getElementsByTagName(name).item(0);
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }
}
