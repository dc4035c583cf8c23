package io.dyad.bench.speed;

import io.dyad.codec.DecoderSettings;
import io.dyad.codec.DyadReader;
import io.dyad.codec.DyadWriter;
import io.dyad.codec.EncoderSettings;
import io.dyad.codec.picture.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Dyad's video codec, from frames in memory to bytes and back. */
record VideoCodec(EncoderSettings settings) implements TimedCodec {
    @Override
    public Job encoding(Path file) throws IOException {
        List<Picture> frames = Material.read(file);
        return () -> encode(frames);
    }

    @Override
    public Job decoding(Path file) throws IOException {
        byte[] bytes = encode(Material.read(file));
        DecoderSettings decoding = DecoderSettings.defaults().withThreads(settings.threads());
        return () -> {
            try (DyadReader reader = new DyadReader(new ByteArrayInputStream(bytes), decoding)) {
                Picture last = reader.read();
                while (reader.hasNext()) {
                    last = reader.read();
                }
                return last;
            }
        };
    }

    private byte[] encode(List<Picture> frames) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DyadWriter writer = DyadWriter.video(bytes, settings)) {
            for (Picture frame : frames) {
                writer.write(frame);
            }
            writer.finish();
        }
        return bytes.toByteArray();
    }
}
