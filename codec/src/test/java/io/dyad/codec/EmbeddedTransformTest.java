package io.dyad.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.dyad.codec.container.TransformReference;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.GraphText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EmbeddedTransformTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FIXED_8", "FIXED_32"})
    void aPictureDecodesWithoutTheTransformsFile(BlockSize blocks) throws IOException {
        Picture picture = new Picture(new PictureFormat(40, 33, Layout.GREY, 8, false));
        Random random = new Random(1);
        for (int i = 0; i < 40 * 33; i++) {
            picture.plane(0).samples()[i] = (short) (i / 8 + random.nextInt(40));
        }
        EncoderSettings settings = EncoderSettings.defaults().withBlockSize(blocks);
        Path file = writeLodct();
        byte[] own = Dyad.encode(picture, settings.withTransform(Transforms.named(file + ":VI")));
        Files.delete(file);

        assertThat(Dyad.decode(own))
                .isEqualTo(Dyad.decode(Dyad.encode(picture, settings.withTransform(Transforms.named("lodct:VI")))));
        try (DyadReader reader = new DyadReader(new ByteArrayInputStream(own))) {
            assertThat(reader.header().embeddedTransform()).isTrue();
            assertThat(reader.header().transform()).isEqualTo("mine.graph:VI");
        }
    }

    @Test
    void aNameInAHeaderIsNeverAPath() throws IOException {
        TransformReference reference = new TransformReference(writeLodct().toString(), null);

        assertThatExceptionOfType(DyadFormatException.class).isThrownBy(() -> TransformReferences.resolve(reference));
    }

    @Test
    void aDamagedDefinitionIsAFormatError() {
        TransformReference reference = new TransformReference("dct", new byte[] {1, 9});

        assertThatExceptionOfType(DyadFormatException.class)
                .isThrownBy(() -> TransformReferences.resolve(reference))
                .withMessageContaining("cut short");
    }

    private Path writeLodct() throws IOException {
        return Files.writeString(
                folder.resolve("mine.graph"),
                GraphText.format(Transforms.named("lodct").graph(8)));
    }
}
