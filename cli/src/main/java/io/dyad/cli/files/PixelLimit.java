package io.dyad.cli.files;

import io.dyad.codec.DecoderSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the largest picture to accept. */
final class PixelLimit {
    @Option(names = "--max-pixels", paramLabel = "N", description = "Refuse larger pictures (default: 268435456).")
    @Nullable
    Long maxPixels;

    DecoderSettings decoderSettings() {
        return maxPixels == null
                ? DecoderSettings.defaults()
                : DecoderSettings.defaults().withMaxPixels(maxPixels);
    }
}
