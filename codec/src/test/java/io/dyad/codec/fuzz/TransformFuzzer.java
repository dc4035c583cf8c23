package io.dyad.codec.fuzz;

import io.dyad.codec.BlockSize;
import io.dyad.codec.Chunk;
import io.dyad.codec.Dyad;
import io.dyad.codec.TestImages;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.transforms.ScalingMethod;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Embedded transforms in a file that is otherwise valid. An input's first byte picks the block size. */
public final class TransformFuzzer {
    private static final List<BlockSize> SIZES = List.of(BlockSize.FIXED_8, BlockSize.FIXED_16, BlockSize.AUTO);
    private static final List<List<Chunk>> FILES = SIZES.stream()
            .map(size -> Dyad.encode(
                    TestImages.picture(new PictureFormat(16, 16, Layout.GREY, 8, false), 0),
                    TestImages.QUICK.withBlockSize(size)))
            .map(Chunk::split)
            .toList();

    private TransformFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        List<Chunk> file = FILES.get(Byte.toUnsignedInt(input[0]) % FILES.size());
        byte[] definition = Arrays.copyOfRange(input, 1, input.length);
        byte[] header =
                Chunk.concat(file.get(0).payload(), new byte[] {1}, Chunk.number(definition.length), definition);
        try {
            Dyad.decode(Chunk.join(List.of(new Chunk(Chunk.HEADER, header), file.get(1))));
        } catch (IOException refusal) {
            Verdict.requireProperRefusal(refusal);
        }
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        for (String base : List.of("dyad", "hevc", "dct", "sdct", "lodct")) {
            Transform own = Transform.scaled("own", Transforms.named(base).graph(8), List.of(ScalingMethod.VII));
            for (int index = 0; index < SIZES.size(); index++) {
                int points = SIZES.get(index).points();
                byte[] definition = own.definition(points == 0 ? own.sizes() : List.of(points));
                Files.write(
                        Path.of(arguments[0], base + "-" + points),
                        Chunk.concat(new byte[] {(byte) index}, definition));
            }
        }
    }
}
