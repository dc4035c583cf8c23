package io.dyad.codec.imageio;

import static io.dyad.codec.TestImages.argb;
import static io.dyad.codec.TestImages.gradient;
import static io.dyad.codec.TestImages.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.floatThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import io.dyad.codec.BlockSize;
import io.dyad.codec.Chunk;
import io.dyad.codec.Dyad;
import io.dyad.codec.DyadReader;
import io.dyad.codec.TestImages;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.PictureFormat;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.event.IIOReadProgressListener;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReadingTest {
    /** Four tiles, with alpha. */
    private static final byte[] FILE = Dyad.encode(gradient(530, 520, BufferedImage.TYPE_INT_ARGB), TestImages.QUICK);

    private static final byte[] SMALL = Dyad.encode(gradient(12, 9, BufferedImage.TYPE_INT_RGB), TestImages.QUICK);

    private static BufferedImage whole;

    private static BufferedImage whole() throws IOException {
        whole = whole == null ? Plugin.read(FILE) : whole;
        return whole;
    }

    @Property(tries = 15, seed = "2")
    void aSubsampledRegionEqualsThatPartOfTheWhole(
            @ForAll @IntRange(min = 200, max = 300) int x,
            @ForAll @IntRange(min = 200, max = 300) int y,
            @ForAll @IntRange(min = 5, max = 90) int size,
            @ForAll @IntRange(min = 1, max = 5) int stepX,
            @ForAll @IntRange(min = 1, max = 5) int stepY)
            throws IOException {
        ImageReadParam param = new ImageReadParam();
        param.setSourceRegion(new Rectangle(x, y, size, size));
        param.setSourceSubsampling(stepX, stepY, stepX - 1, 0);
        param.setDestinationOffset(new Point(2, 1));
        BufferedImage part = Plugin.reader(FILE).read(0, param);
        int width = size / stepX;
        int height = (size + stepY - 1) / stepY;
        int[] expected = new int[width * height];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = whole().getRGB(x + stepX - 1 + i % width * stepX, y + i / width * stepY);
        }
        assertThat(new Point(part.getWidth(), part.getHeight())).isEqualTo(new Point(width + 2, height + 1));
        assertThat(argb(part.getSubimage(2, 1, width, height))).isEqualTo(expected);
    }

    @Test
    void sizeAndRegionsNeedOnlyTheirOwnBytes() throws IOException {
        byte[] header = Chunk.join(Chunk.split(FILE).subList(0, 1));
        assertThat(Plugin.reader(header).getWidth(0)).isEqualTo(530);
        assertThat(Plugin.reader(header).getImageMetadata(0)).isNotNull();
        byte[] lastTileDamaged = FILE.clone();
        lastTileDamaged[FILE.length - 20]++;
        ImageReadParam param = new ImageReadParam();
        param.setSourceRegion(new Rectangle(0, 0, 530, 9));
        assertThat(argb(Plugin.reader(lastTileDamaged).read(0, param)))
                .isEqualTo(argb(whole().getSubimage(0, 0, 530, 9)));
    }

    @Test
    void destinationsOfOtherTypesGetTheSameColours() throws IOException {
        BufferedImage expected = Plugin.read(SMALL);
        ImageReadParam param = new ImageReadParam();
        param.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_BGR));
        assertThat(argb(Plugin.reader(SMALL).read(0, param))).isEqualTo(argb(expected));
        BufferedImage narrow = new BufferedImage(20, 20, BufferedImage.TYPE_USHORT_565_RGB).getSubimage(3, 3, 7, 9);
        param.setDestination(narrow);
        assertThat(Plugin.reader(SMALL).read(0, param)).isSameAs(narrow);
        assertThat(TestImages.colourDistance(narrow, expected.getSubimage(0, 0, 7, 9)))
                .isLessThanOrEqualTo(5);
        param.setDestination(new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB_PRE));
        assertThat(TestImages.colourDistance(Plugin.reader(FILE).read(0, param), whole().getSubimage(0, 0, 9, 9)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void bandsCanBeChosen() throws IOException {
        ImageReadParam param = new ImageReadParam();
        param.setSourceBands(new int[] {2});
        param.setDestination(new BufferedImage(12, 9, BufferedImage.TYPE_BYTE_GRAY));
        assertThat(samples(Plugin.reader(SMALL).read(0, param)))
                .isEqualTo(Plugin.read(SMALL).getRaster().getSamples(0, 0, 12, 9, 2, (int[]) null));
    }

    @Test
    void framesOfAVideoCanBeReadInAnyOrder() throws IOException {
        PictureFormat format = new PictureFormat(32, 16, Layout.YCBCR_420, 8, false);
        byte[] clip = TestImages.file(
                true,
                TestImages.QUICK.withBlockSize(BlockSize.AUTO).withKeyInterval(3),
                IntStream.range(0, 7)
                        .mapToObj(time -> TestImages.picture(format, time))
                        .toList());
        List<int[]> frames = new ArrayList<>();
        for (DyadReader inOrder = new DyadReader(new ByteArrayInputStream(clip)); inOrder.hasNext(); ) {
            frames.add(argb(inOrder.readImage()));
        }
        ImageReader reader = Plugin.reader(clip);
        for (int index : new int[] {2, 5, 5, 0, 1, 6, 4}) {
            assertThat(argb(reader.read(index))).isEqualTo(frames.get(index));
        }
        assertThat(reader.getNumImages(true)).isEqualTo(7);
    }

    @Test
    void anAbortedReadStopsEarlyAndTheNextOneWorks() throws IOException {
        ImageReader reader = Plugin.reader(FILE);
        IIOReadProgressListener listener = mock(IIOReadProgressListener.class);
        doAnswer(call -> {
                    reader.abort();
                    return null;
                })
                .when(listener)
                .imageProgress(any(), floatThat(percent -> percent > 0));
        reader.addIIOReadProgressListener(listener);
        BufferedImage partial = reader.read(0);
        verify(listener).readAborted(reader);
        verify(listener, never()).imageComplete(reader);
        assertThat(partial.getRGB(0, 0)).isEqualTo(whole().getRGB(0, 0));
        assertThat(partial.getRGB(529, 519)).isZero();
        reader.removeAllIIOReadProgressListeners();
        assertThat(argb(reader.read(0))).isEqualTo(argb(whole()));
    }

    @Test
    void aFileInsideAStreamIsReadFromThereToItsEnd() throws IOException {
        ImageInputStream stream = new MemoryCacheImageInputStream(
                new ByteArrayInputStream(Chunk.concat(new byte[5], SMALL, new byte[9])));
        stream.seek(5);
        ImageReader reader = ImageIO.getImageReaders(stream).next();
        reader.setInput(stream, true);
        assertThat(argb(reader.read(0))).isEqualTo(argb(Plugin.read(SMALL)));
        assertThat(stream.getStreamPosition()).isEqualTo(5 + SMALL.length);
    }

    @Test
    void everyCutOrAlteredFileGivesAnImageIoException() {
        for (int position = 4; position < SMALL.length; position++) {
            byte[] cut = Arrays.copyOf(SMALL, position);
            byte[] altered = SMALL.clone();
            altered[position] ^= (byte) (1 << position % 8);
            assertThatThrownBy(() -> Plugin.read(cut))
                    .isInstanceOf(IIOException.class)
                    .hasMessageContaining("cut short");
            assertThatThrownBy(() -> Plugin.read(altered)).isInstanceOf(IIOException.class);
        }
    }

    @Test
    void theLimitOnPixelsIsAdjustable() {
        DyadImageReadParam param = new DyadImageReadParam();
        param.setMaxPixels(100);
        assertThatThrownBy(() -> Plugin.reader(SMALL).read(0, param))
                .isInstanceOf(IIOException.class)
                .hasMessageContaining("limit of 100");
    }
}
