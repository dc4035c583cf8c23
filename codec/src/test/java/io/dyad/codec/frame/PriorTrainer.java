package io.dyad.codec.frame;

import io.dyad.codec.Images;
import io.dyad.codec.entropy.RangeDecoder;
import io.dyad.codec.entropy.SymbolTally;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.kernel.Backend;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Prints a new {@code priors.txt} from the pictures named as arguments. Using it changes the format. */
public final class PriorTrainer {
    private static final int[] QPS = {20, 28, 36};
    private static final String[] TRANSFORMS = {"dct", "abdct:JAM"};
    private static final int[] FIXED_SIZES = {8, 16, 32, 64};

    private final SymbolTally tally = new SymbolTally();
    private int turn;

    private PriorTrainer() {}

    public static void main(String[] files) throws IOException {
        PriorTrainer trainer = new PriorTrainer();
        for (String file : files) {
            Picture picture = Images.toPicture(ImageIO.read(new File(file)));
            trainer.learn(
                    picture.format().layout() == Layout.RGB ? Images.toYCbCr(picture, Layout.YCBCR_420) : picture);
        }
        System.out.print(trainer.tally.toPriors());
    }

    private void learn(Picture picture) {
        for (int qp : QPS) {
            learn(picture, qp, StreamParameters.AUTO);
            for (int size : FIXED_SIZES) {
                learn(picture, qp, size);
            }
        }
    }

    private void learn(Picture picture, int qp, int blockSize) {
        String transform = TRANSFORMS[turn++ % TRANSFORMS.length];
        StreamParameters stream = new StreamParameters(picture.format(), Transforms.named(transform), blockSize, false);
        EncoderOptions options = new EncoderOptions(qp, 5, 1, Backend.fastest(), null);
        byte[] bytes =
                new StillEncoder(stream, options).encode(picture.planes()).bytes();
        TileState state = new TileState();
        RangeDecoder decoder = new RangeDecoder(state.contexts, bytes, TileHeader.LENGTH);
        Tile tile = new Tile(0, 0, picture.width(), picture.height());
        new TileCoder(new StreamTools(stream, options.backend()), tile, qp, tally.watching(decoder), TileChoices.NONE)
                .code(state);
        tally.endTile();
    }
}
