package io.dyad.codec.imageio;

import com.twelvemonkeys.imageio.util.ImageWriterAbstractTest;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.spi.ImageWriterSpi;

class WriterContractTest extends ImageWriterAbstractTest<DyadImageWriter> {
    @Override
    protected ImageWriterSpi createProvider() {
        return new DyadImageWriterSpi();
    }

    @Override
    protected List<BufferedImage> getTestData() {
        return IntStream.rangeClosed(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_INDEXED)
                .mapToObj(type -> new BufferedImage(37, 21, type))
                .toList();
    }
}
