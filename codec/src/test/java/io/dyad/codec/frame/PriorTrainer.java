package io.dyad.codec.frame;

import io.dyad.codec.Images;
import io.dyad.codec.entropy.RangeDecoder;
import io.dyad.codec.entropy.SymbolTally;
import io.dyad.codec.motion.References;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.kernel.Backend;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * Prints a new {@code priors.txt}; using it changes the format. Each argument is a picture, or a folder of pictures
 * that are the frames of a clip. Only the first tile of each is looked at.
 */
public final class PriorTrainer {
    private static final int[] QPS = {20, 28, 36};
    private static final String[] TRANSFORMS = {"dct", "abdct:JAM"};

    private final SymbolTally tally = new SymbolTally();
    private int turn;

    private PriorTrainer() {}

    public static void main(String[] paths) throws IOException {
        PriorTrainer trainer = new PriorTrainer();
        for (String path : paths) {
            List<Picture> frames = read(new File(path));
            for (int qp : QPS) {
                trainer.learn(frames, qp, StreamParameters.AUTO);
                for (int size = 8; size <= 64 && frames.size() == 1; size *= 2) {
                    trainer.learn(frames, qp, size);
                }
            }
        }
        System.out.print(trainer.tally.toPriors());
    }

    private static List<Picture> read(File path) throws IOException {
        File[] files = path.isDirectory() ? path.listFiles() : new File[] {path};
        Arrays.sort(files);
        List<Picture> frames = new ArrayList<>();
        for (File file : files) {
            Picture picture = Images.toPicture(ImageIO.read(file));
            frames.add(picture.format().layout() == Layout.RGB ? Images.toYCbCr(picture, Layout.YCBCR_420) : picture);
        }
        return frames;
    }

    private void learn(List<Picture> frames, int qp, int blockSize) throws CorruptTileException {
        Picture first = frames.get(0);
        String transform = TRANSFORMS[turn++ % TRANSFORMS.length];
        StreamParameters stream = new StreamParameters(first.format(), Transforms.named(transform), blockSize, true);
        EncoderOptions options = new EncoderOptions(qp, 5, frames.size(), Backend.fastest(), null);
        VideoEncoder encoder = new VideoEncoder(stream, options);
        StreamTools tools = new StreamTools(stream, options.backend());
        TileState state = null;
        References<List<Plane>> references = null;
        for (Picture frame : frames) {
            List<byte[]> tiles = encoder.encode(frame.planes(), Scenes.IN_ORDER);
            TileHeader header = TileHeader.read(tiles.get(0));
            if (header.key()) {
                state = new TileState(stream.tiles().tile(0));
                references = null;
            }
            RangeDecoder decoder = new RangeDecoder(state.contexts, tiles.get(0), TileHeader.LENGTH);
            List<Plane> planes = new TileCoder(tools, state, header.qp(), tally.watching(decoder), TileChoices.NONE)
                    .code(references);
            references = references == null ? References.afterKey(planes) : references.after(planes, header.anchor());
        }
        tally.endTile();
    }
}
