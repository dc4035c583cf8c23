package io.dyad.codec.raster;

import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.Rectangle;
import java.awt.image.Raster;

/** One way of understanding an image's pixels. */
interface PixelReader {
    /** Returns the format that holds the whole image. */
    PictureFormat format();

    /** Fills a picture of the area's size from that area of a raster. */
    void read(Raster raster, Rectangle area, Picture target);
}
