package example;

import io.dyad.codec.imageio.DyadImageWriteParam;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Compresses images with one transform, and says what that transform costs. */
final class Compressor {
    private final Transform transform;

    Compressor(String transformName) {
        transform = Transforms.named(transformName);
    }

    int additions(int points) {
        return transform.graph(points).cost().additions();
    }

    byte[] compress(RenderedImage image, float quality) throws IOException {
        DyadImageWriteParam param = new DyadImageWriteParam();
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(quality);
        param.setTransform(transform);

        ImageWriter writer = ImageIO.getImageWritersByFormatName("dyad").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream stream = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), param);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
