package io.dyad.codec.imageio;

import io.dyad.codec.BlockSize;
import io.dyad.codec.Chroma;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Calls ImageIO as an application would, on files in memory. */
final class Plugin {
    private Plugin() {}

    static ImageWriter writer(String format) {
        return ImageIO.getImageWritersByFormatName(format).next();
    }

    static ImageReader reader(byte[] file) {
        MemoryCacheImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
        ImageReader reader = ImageIO.getImageReaders(stream).next();
        reader.setInput(stream);
        return reader;
    }

    /** Returns quick parameters that lose almost nothing. */
    static DyadImageWriteParam faithful() {
        DyadImageWriteParam param = new DyadImageWriteParam();
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(1);
        param.setBlockSize(BlockSize.FIXED_8);
        param.setChroma(Chroma.YUV_444);
        return param;
    }

    static byte[] write(RenderedImage image) throws IOException {
        return write(image, faithful());
    }

    static byte[] write(RenderedImage image, ImageWriteParam param) throws IOException {
        return write(writer("dyad"), new IIOImage(image, null, null), param);
    }

    static byte[] write(ImageWriter writer, IIOImage image, ImageWriteParam param) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(stream);
            writer.write(null, image, param);
        }
        return file.toByteArray();
    }

    static BufferedImage read(byte[] file) throws IOException {
        return reader(file).read(0);
    }

    static BufferedImage roundTrip(RenderedImage image) throws IOException {
        return read(write(image));
    }
}
