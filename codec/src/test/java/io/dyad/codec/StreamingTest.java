package io.dyad.codec;

import static io.dyad.codec.TestImages.QUICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dyad.codec.picture.ChromaSiting;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Ratio;
import io.dyad.codec.picture.SampleRange;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StreamingTest {
    private static final PictureFormat CLIP = new PictureFormat(35, 19, Layout.YCBCR_420, 10, false);
    private static final Picture TILED = TestImages.picture(new PictureFormat(1101, 19, Layout.RGB, 8, true), 0);

    private static DyadReader reader(byte[] file) throws IOException {
        return new DyadReader(new ByteArrayInputStream(file));
    }

    @Property(tries = 60, seed = "4")
    void everyFormatComesBackAsItWasGiven(
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll Layout layout,
            @ForAll @IntRange(min = 8, max = 16) int depth,
            @ForAll boolean alpha,
            @ForAll boolean video)
            throws IOException {
        PictureFormat format = new PictureFormat(width, height, layout, depth, alpha);
        Picture picture = TestImages.picture(format, 0);
        Picture decoded =
                Dyad.decode(TestImages.file(video, QUICK.withQp(0).withChroma(Chroma.YUV_444), List.of(picture)));
        assertThat(decoded.format()).isEqualTo(format);
        for (int i = 0; i < format.planeCount(); i++) {
            int tolerance = i < layout.colourPlanes() ? 4 << (depth - 8) : 0;
            assertThat(TestImages.distance(picture.plane(i), decoded.plane(i))).isLessThanOrEqualTo(tolerance);
        }
    }

    @Test
    void aClipKeepsItsMetadataAndItsFrames() throws IOException {
        Metadata metadata = Metadata.NONE
                .withFrameRate(new Ratio(30000, 1001))
                .withPixelAspect(new Ratio(128, 117))
                .withRange(SampleRange.FULL)
                .withChromaSiting(ChromaSiting.LEFT)
                .withIccProfile(new byte[] {1, 2})
                .withExif(new byte[] {3})
                .withText("Titel", "Grüße ☃");
        List<Picture> frames = new ArrayList<>();
        for (int time = 0; time < 4; time++) {
            frames.add(TestImages.picture(CLIP, 4 * time).withMetadata(metadata));
        }
        DyadReader reader = reader(TestImages.file(true, QUICK.withQp(10), frames));
        assertThat(reader.header())
                .isEqualTo(new Header(
                        1, CLIP, Layout.YCBCR_420, 10, "abdct:JAM", false, BlockSize.FIXED_8, true, metadata));
        for (Picture frame : frames) {
            Picture decoded = reader.read();
            assertThat(decoded.metadata()).isEqualTo(metadata);
            assertThat(TestImages.distance(frame.plane(0), decoded.plane(0))).isLessThan(20);
        }
        assertThat(reader.hasNext()).isFalse();
        assertThatThrownBy(reader::read).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void stillsOfASequenceHaveTheirOwnFormats() throws IOException {
        DyadReader reader =
                reader(TestImages.file(false, QUICK.withQp(31), List.of(TILED, TestImages.picture(CLIP, 0))));
        FrameInfo first = reader.skip();
        assertThat(first.tiles()).isEqualTo(3);
        assertThat(first.qp()).isEqualTo(31);
        assertThat(reader.header().format()).isEqualTo(CLIP);
        assertThat(reader.inspect().areaBySize()).containsOnlyKeys(8).containsEntry(8, 35L * 19);
    }

    @Test
    void threadsAndTheKindOfSourceChangeNothing() throws IOException {
        byte[] file = Dyad.encode(TILED, QUICK.withThreads(1));
        assertThat(Dyad.encode(TILED, QUICK.withThreads(5))).isEqualTo(file);
        assertThat(Dyad.encode(Images.toImage(TILED), QUICK)).isEqualTo(file);
        Picture decoded = Dyad.decode(file, DecoderSettings.defaults().withThreads(1));
        assertThat(Dyad.decode(file, DecoderSettings.defaults().withThreads(5))).isEqualTo(decoded);
        BufferedImage image = reader(file).readImage();
        assertThat(Images.toPicture(image)).isEqualTo(decoded);
    }

    @Test
    void aRegionNeedsOnlyTheTilesThatItTouches() throws IOException {
        byte[] file = Dyad.encode(TILED, QUICK);
        Picture whole = Dyad.decode(file);
        file[file.length - 10]++;
        List<Integer> positions = new ArrayList<>();
        new DyadReader(
                        new ByteArrayInputStream(file),
                        DecoderSettings.defaults().withMaxPixels(512 * 19))
                .read(new Rectangle(500, 3, 20, 5), (tile, x, y) -> {
                    positions.add(x);
                    assertThat(tile).isEqualTo(whole.crop(x, y, tile.width(), tile.height()));
                });
        assertThat(positions).hasSize(1);
    }

    @Test
    void progressRisesOnTheCallingThreadAndCanStopTheWork() {
        Thread caller = Thread.currentThread();
        List<Double> fractions = new ArrayList<>();
        Dyad.encode(
                TILED,
                QUICK.withThreads(3).withProgress(part -> fractions.add(part) && Thread.currentThread() == caller));
        assertThat(fractions).containsExactly(0.0, 1 / 3.0, 2 / 3.0, 1.0);
        assertThatThrownBy(() -> Dyad.encode(TILED, QUICK.withProgress(part -> part == 0)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void anInterruptStopsTheWorkAndStaysSet() {
        byte[] file = Dyad.encode(TILED, QUICK);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Dyad.decode(file)).isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void anUnfinishedClipReadsAsCut() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DyadWriter writer = DyadWriter.video(out, QUICK)) {
            writer.write(TestImages.picture(CLIP, 0));
            writer.write(TestImages.picture(CLIP, 1));
        }
        assertThatThrownBy(() -> Dyad.decode(out.toByteArray())).hasMessageContaining("cut short");
    }

    @Test
    void misuseIsNamed() throws IOException {
        DyadWriter writer = DyadWriter.video(new ByteArrayOutputStream(), QUICK);
        Picture tooBright = new Picture(CLIP);
        tooBright.plane(2).set(1, 1, 1024);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> writer.write(tooBright))
                .withMessageContaining("10 bits");
        writer.write(new Picture(CLIP));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> writer.write(TILED))
                .withMessageContaining("the video has");
        writer.finish();
        assertThatIllegalStateException().isThrownBy(() -> writer.write(new Picture(CLIP)));
        assertThatIllegalStateException().isThrownBy(DyadWriter.stills(new ByteArrayOutputStream(), QUICK)::finish);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QUICK.withQp(52))
                .withMessage("QP must be from 0 to 51, not 52");
        assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withQuality(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BlockSize.parse("12"))
                .withMessageContaining("or auto");
    }

    @Test
    void aHigherQualityNeverQuantisesMoreCoarsely() {
        for (int quality = 1; quality <= 100; quality++) {
            assertThat(QUICK.withQuality(quality).qp())
                    .isLessThanOrEqualTo(QUICK.withQuality(quality - 1).qp());
        }
        assertThat(QUICK.withQuality(75).qp())
                .isEqualTo(EncoderSettings.defaults().qp());
    }
}
