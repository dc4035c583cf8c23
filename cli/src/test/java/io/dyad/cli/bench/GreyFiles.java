package io.dyad.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One square grey pattern in files, made brighter by a known amount. */
final class GreyFiles {
    private GreyFiles() {}

    static Path still(Path file, int side, int brightness) throws IOException {
        return Files.writeString(file, "P5 " + side + " " + side + " 255\n" + samples(side, brightness), ISO_8859_1);
    }

    /** Writes a frame for each brightness, at ten frames a second. */
    static Path clip(Path file, int side, int... brightnesses) throws IOException {
        StringBuilder clip = new StringBuilder("YUV4MPEG2 W" + side + " H" + side + " F10:1 Cmono\n");
        for (int brightness : brightnesses) {
            clip.append("FRAME\n").append(samples(side, brightness));
        }
        return Files.writeString(file, clip, ISO_8859_1);
    }

    private static String samples(int side, int brightness) {
        StringBuilder samples = new StringBuilder();
        for (int i = 0; i < side * side; i++) {
            samples.append((char) (40 + brightness + i % side + i / side * (i % side) / 9 % 60 + i * i % 23));
        }
        return samples.toString();
    }
}
