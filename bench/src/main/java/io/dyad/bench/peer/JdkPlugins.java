package io.dyad.bench.peer;

import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;

/** Finds the ImageIO plugins that come with Java, ahead of which others on the class path put themselves. */
public final class JdkPlugins {
    private JdkPlugins() {}

    /** Returns a new writer of the format. */
    public static ImageWriter writer(String format) throws IOException {
        return ofTheJdk(ImageIO.getImageWritersByFormatName(format), format);
    }

    /** Returns a new reader of the format. */
    public static ImageReader reader(String format) throws IOException {
        return ofTheJdk(ImageIO.getImageReadersByFormatName(format), format);
    }

    private static <T> T ofTheJdk(Iterator<T> plugins, String format) throws IOException {
        while (plugins.hasNext()) {
            T plugin = plugins.next();
            if (plugin.getClass().getModule().equals(ImageIO.class.getModule())) {
                return plugin;
            }
        }
        throw new IOException("this Java has no plugin for " + format);
    }
}
