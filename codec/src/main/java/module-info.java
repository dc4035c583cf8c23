import io.dyad.codec.imageio.DyadImageReaderSpi;
import io.dyad.codec.imageio.DyadImageWriterSpi;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageWriterSpi;

/** Pictures to bits and back, and the ImageIO plugin. */
module io.dyad.codec {
    requires static transitive org.jspecify;
    requires transitive io.dyad.transforms;
    requires transitive java.desktop;

    exports io.dyad.codec;
    exports io.dyad.codec.imageio;
    exports io.dyad.codec.picture;

    provides ImageReaderSpi with
            DyadImageReaderSpi;
    provides ImageWriterSpi with
            DyadImageWriterSpi;
}
