package io.dyad.codec.imageio;

import static io.dyad.codec.TestImages.QUICK;

import com.twelvemonkeys.imageio.util.ImageReaderAbstractTest;
import io.dyad.codec.TestImages;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.spi.ImageReaderSpi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class ReaderContractTest extends ImageReaderAbstractTest<DyadImageReader> {
    private static final List<TestData> FILES = new ArrayList<>();

    @BeforeAll
    static void writeFiles(@TempDir Path folder) throws IOException {
        PictureFormat frame = new PictureFormat(48, 32, Layout.YCBCR_420, 8, false);
        FILES.clear();
        add(folder, false, new PictureFormat(530, 67, Layout.RGB, 8, false));
        add(
                folder,
                false,
                new PictureFormat(40, 30, Layout.RGB, 8, true),
                new PictureFormat(21, 50, Layout.GREY, 8, false));
        add(folder, false, new PictureFormat(33, 31, Layout.GREY, 16, false));
        add(folder, true, frame, frame, frame);
    }

    private static void add(Path folder, boolean video, PictureFormat... formats) throws IOException {
        List<Picture> pictures = new ArrayList<>();
        Dimension[] sizes = new Dimension[formats.length];
        for (int i = 0; i < formats.length; i++) {
            pictures.add(TestImages.picture(formats[i], i));
            sizes[i] = new Dimension(formats[i].width(), formats[i].height());
        }
        Path file = Files.write(folder.resolve(FILES.size() + ".dyad"), TestImages.file(video, QUICK, pictures));
        FILES.add(new TestData(file.toUri().toURL(), sizes));
    }

    @Override
    protected ImageReaderSpi createProvider() {
        return new DyadImageReaderSpi();
    }

    @Override
    protected List<TestData> getTestData() {
        return FILES;
    }

    @Override
    protected List<String> getFormatNames() {
        return List.of("dyad", "DYAD");
    }

    @Override
    protected List<String> getSuffixes() {
        return List.of("dyad");
    }

    @Override
    protected List<String> getMIMETypes() {
        return List.of("image/x-dyad");
    }
}
