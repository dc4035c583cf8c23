package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CompressorTest {
    private final Compressor compressor = new Compressor("abdct:VI");

    @Test
    void theTransformCostsWhatThePaperSays() {
        assertEquals(64, compressor.additions(16));
    }

    @Test
    void imageIoReadsWhatWasWritten() throws IOException {
        BufferedImage image = new BufferedImage(40, 30, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setSample(20, 15, 0, 200);
        BufferedImage decoded = ImageIO.read(new ByteArrayInputStream(compressor.compress(image, 0.95f)));
        assertEquals(200, decoded.getRaster().getSample(20, 15, 0), 20);
    }
}
