package io.dyad.codec.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.kernel.Backend;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StillCodingTest {
    @Provide
    Arbitrary<StreamParameters> streams() {
        return Streams.any(false);
    }

    @Provide
    Arbitrary<EncoderOptions> options() {
        return Streams.options();
    }

    @Property(tries = 120, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void decodesToTheEncodersReconstruction(
            @ForAll("streams") StreamParameters stream,
            @ForAll("options") EncoderOptions options,
            @ForAll boolean noise)
            throws CorruptTileException {
        PictureFormat format = stream.format();
        List<Plane> original = noise ? Scenes.noise(format, 1) : Scenes.still(format, 1);

        EncodedTile tile = new StillEncoder(stream, options).encode(original);

        List<Plane> decoded = decode(stream, tile.bytes());
        assertThat(decoded).isEqualTo(tile.reconstruction());
        if (format.alpha()) {
            assertThat(decoded).last().isEqualTo(original.get(original.size() - 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dct,8",
        "dct,64",
        "hevc,32",
        "hevc,0",
        "abdct:VI,16",
        "abdct:VI,0",
        "sdct:JAM,8",
        "sdct:JAM,64",
        "sdct:JAM,0"
    })
    void theFinestQuantiserGivesOverFiftyDecibels(String transform, int blockSize) throws CorruptTileException {
        StreamParameters stream = grey(transform, blockSize);
        for (List<Plane> original : List.of(Scenes.still(stream.format(), 2), Scenes.noise(stream.format(), 2))) {
            byte[] bytes = new StillEncoder(stream, Streams.options(0, 5))
                    .encode(original)
                    .bytes();

            assertThat(Scenes.psnr(original.get(0), decode(stream, bytes).get(0), 255))
                    .isGreaterThan(50);
        }
    }

    private static StreamParameters grey(String transform, int blockSize) {
        PictureFormat format = new PictureFormat(128, 96, Layout.GREY, 8, false);
        return new StreamParameters(format, Transforms.named(transform), blockSize, false);
    }

    private static List<Plane> decode(StreamParameters stream, byte[] bytes) throws CorruptTileException {
        return new StillDecoder(stream, Backend.scalar())
                .decode(bytes, stream.format().width(), stream.format().height(), null);
    }
}
