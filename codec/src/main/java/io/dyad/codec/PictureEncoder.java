package io.dyad.codec;

import io.dyad.codec.colour.Colours;
import io.dyad.codec.container.HeaderSyntax;
import io.dyad.codec.container.StreamHeader;
import io.dyad.codec.frame.EncoderOptions;
import io.dyad.codec.frame.StillEncoder;
import io.dyad.codec.frame.StreamParameters;
import io.dyad.codec.frame.Tile;
import io.dyad.codec.frame.TileGrid;
import io.dyad.codec.frame.VideoEncoder;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.transforms.Transform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the pictures under one header into coded tiles. */
final class PictureEncoder {
    private final PictureFormat format;
    private final byte[] header;
    private final StreamParameters parameters;
    private final EncoderOptions options;
    private final TileScheduler scheduler;
    private @Nullable VideoEncoder video;

    PictureEncoder(PictureFormat format, Metadata metadata, boolean isVideo, EncoderSettings settings) {
        this.format = format;
        Transform transform = settings.transform();
        PictureFormat coded = Colours.codedFormat(format, settings.chroma().layout());
        int blockSize = settings.blockSize().points();
        header = HeaderSyntax.write(new StreamHeader(
                format, coded, blockSize, isVideo, TransformReferences.of(transform, blockSize), metadata));
        parameters = new StreamParameters(coded, transform, blockSize, isVideo);
        options = new EncoderOptions(
                settings.qp(),
                settings.effort(),
                settings.keyInterval(),
                settings.backend(),
                settings.finalBackend().orElse(null));
        scheduler = settings.scheduler();
    }

    PictureFormat format() {
        return format;
    }

    byte[] header() {
        return header;
    }

    /** Each tile is fetched, converted and coded by one thread, so no copy of the whole picture is ever made. */
    List<byte[]> encodeStill(Function<Tile, Picture> source) throws IOException {
        StillEncoder encoder = new StillEncoder(parameters, options);
        TileGrid grid = parameters.tiles();
        List<byte[]> tiles = new ArrayList<>();
        scheduler.run(
                grid,
                grid.count(),
                index -> encoder.encode(codedPlanes(source.apply(grid.tile(index))))
                        .bytes(),
                (bytes, index) -> tiles.add(bytes));
        return tiles;
    }

    List<byte[]> encodeFrame(Picture frame) throws IOException {
        scheduler.report(0);
        if (video == null) {
            video = new VideoEncoder(parameters, options);
        }
        try {
            List<byte[]> tiles = video.encode(codedPlanes(frame), scheduler.frameRunner(parameters.tiles()));
            scheduler.report(1);
            return tiles;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private List<Plane> codedPlanes(Picture picture) {
        return Colours.toCoded(picture, parameters.format());
    }
}
