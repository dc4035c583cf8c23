package io.dyad.codec;

import io.dyad.codec.colour.Colours;
import io.dyad.codec.container.StreamHeader;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.raster.ImageTypes;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.imageio.ImageTypeSpecifier;

/** Turns a tile's decoded planes into what the caller asked for, on the thread that decoded them. */
interface Restorer<T> {
    T restore(List<Plane> planes);

    /** Makes pictures of the source's format. */
    static Restorer<Picture> toPictures(StreamHeader header) {
        return planes -> Colours.fromCoded(planes, header.coded(), header.source(), header.metadata());
    }

    /** Makes images as {@link Images#toImage} would from those pictures. */
    static Restorer<BufferedImage> toImages(StreamHeader header) {
        ImageTypeSpecifier type = ImageTypes.of(header.source(), header.metadata());
        if (header.source().layout() == Layout.RGB && ImageTypes.isBgr(type)) {
            return planes -> ImageTypes.toBgrImage(planes, header.coded());
        }
        Restorer<Picture> pictures = toPictures(header);
        return planes -> ImageTypes.toImage(pictures.restore(planes), type);
    }
}
