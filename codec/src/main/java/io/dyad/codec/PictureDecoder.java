package io.dyad.codec;

import io.dyad.codec.container.StreamHeader;
import io.dyad.codec.frame.BlockListener;
import io.dyad.codec.frame.CorruptTileException;
import io.dyad.codec.frame.StillDecoder;
import io.dyad.codec.frame.StreamParameters;
import io.dyad.codec.frame.Tile;
import io.dyad.codec.frame.TileGrid;
import io.dyad.codec.frame.TileHeader;
import io.dyad.codec.frame.VideoDecoder;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.Transform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the coded tiles under one header back into planes. */
final class PictureDecoder {
    private final StreamHeader header;
    private final DecoderSettings settings;
    private final StreamParameters parameters;
    private @Nullable VideoDecoder video;

    PictureDecoder(StreamHeader header, DecoderSettings settings) throws DyadFormatException {
        this.header = header;
        this.settings = settings;
        Transform transform = TransformReferences.resolve(header.transform());
        try {
            parameters = new StreamParameters(header.coded(), transform, header.blockSize(), header.video());
        } catch (IllegalArgumentException contradiction) {
            throw damaged(contradiction);
        }
    }

    TileGrid grid() {
        return parameters.tiles();
    }

    /** Notes that a frame went by undecoded, so that none is predicted from the wrong reference. */
    void forgetReferences() {
        video = null;
    }

    FrameInfo describe(CodedPicture coded, List<Block> blocks) throws DyadFormatException {
        try {
            TileHeader first = TileHeader.read(coded.payloads().get(0));
            return new FrameInfo(
                    header.source().width(),
                    header.source().height(),
                    first.key(),
                    first.qp(),
                    coded.fileBytes(),
                    grid().count(),
                    blocks);
        } catch (CorruptTileException corrupt) {
            throw damaged(corrupt);
        }
    }

    /** Decodes, and adds the partition to a thread-safe collection if one is given. A frame comes as one tile. */
    <T> void decode(
            CodedPicture coded, Restorer<T> restorer, TileConsumer<T> consumer, @Nullable Collection<Block> blocks)
            throws IOException {
        TileScheduler scheduler = settings.scheduler();
        try {
            if (header.video()) {
                consumer.accept(restorer.restore(checked(decodeFrame(coded, scheduler, blocks))), 0, 0);
                scheduler.report(1);
                return;
            }
            List<Tile> tiles = coded.tiles();
            StillDecoder decoder = guarded(() -> new StillDecoder(parameters, settings.backend()));
            scheduler.run(
                    grid(),
                    tiles.size(),
                    index -> restorer.restore(
                            decodeTile(decoder, coded.payloads().get(index), tiles.get(index), blocks)),
                    (tile, index) -> consumer.accept(
                            tile, tiles.get(index).x(), tiles.get(index).y()));
        } catch (OutOfMemoryError full) {
            // All that was allocated for this picture is garbage again, so the JVM can go on.
            throw new DyadFormatException(tooLargeForHeap(header), full);
        }
    }

    static String tooLargeForHeap(StreamHeader header) {
        return "a picture of " + header.source().width() + "x" + header.source().height()
                + " pixels does not fit in the Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise it with -Xmx";
    }

    private List<Plane> decodeTile(StillDecoder decoder, byte[] payload, Tile tile, @Nullable Collection<Block> blocks)
            throws IOException {
        BlockListener listener = listener(blocks, tile.x(), tile.y());
        return checked(guarded(() -> decoder.decode(payload, tile.width(), tile.height(), listener)));
    }

    private List<Plane> decodeFrame(CodedPicture coded, TileScheduler scheduler, @Nullable Collection<Block> blocks)
            throws IOException {
        VideoDecoder decoder = video != null ? video : guarded(() -> new VideoDecoder(parameters, settings.backend()));
        forgetReferences();
        scheduler.report(0);
        List<Plane> planes =
                guarded(() -> decoder.decode(coded.payloads(), scheduler.frameRunner(grid()), listener(blocks, 0, 0)));
        video = decoder;
        return planes;
    }

    private List<Plane> checked(List<Plane> planes) throws DyadFormatException {
        if (header.source().alpha()
                && !planes.get(planes.size() - 1).fits(header.source().bitDepth())) {
            throw new DyadFormatException("the file is damaged: alpha exceeds its bit depth");
        }
        return planes;
    }

    private static @Nullable BlockListener listener(@Nullable Collection<Block> blocks, int left, int top) {
        return blocks == null ? null : (x, y, width, height) -> blocks.add(new Block(left + x, top + y, width, height));
    }

    private interface Step<T> {
        T run() throws CorruptTileException;
    }

    /** Runs code that untrusted bytes steer. Whatever goes wrong in it, the caller gets a checked exception. */
    private <T> T guarded(Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (UncheckedIOException interrupt) {
            throw interrupt.getCause();
        } catch (CorruptTileException corrupt) {
            throw damaged(corrupt);
        } catch (RuntimeException failure) {
            // Only planning a graph shows that it is singular or too wide for 32 bits.
            if (failure instanceof IllegalArgumentException
                    && !parameters.transform().isBuiltIn()) {
                throw new DyadFormatException("the file's own transform is unusable: " + failure.getMessage(), failure);
            }
            throw new DyadFormatException("the file cannot be decoded: " + failure, failure);
        }
    }

    private static DyadFormatException damaged(Exception cause) {
        return new DyadFormatException("the file is damaged: " + cause.getMessage(), cause);
    }
}
