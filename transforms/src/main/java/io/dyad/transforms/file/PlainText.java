package io.dyad.transforms.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;

/** Reads a small text file, whichever editor, spreadsheet or PDF viewer its characters came from. */
public final class PlainText {
    private static final int LONGEST_FILE = 1 << 20;

    private PlainText() {}

    /**
     * Returns the text with plain spaces, signs and line ends, and without comments. Every line keeps its number.
     *
     * @throws IllegalArgumentException if the file is too long or holds no text
     */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException("this is a folder, not a transform file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LONGEST_FILE + 1);
            String text = decode(bytes);
            if (text.indexOf(0) >= 0) {
                throw new IllegalArgumentException("this is not a text file with a matrix or a graph");
            }
            if (bytes.length > LONGEST_FILE) {
                throw new IllegalArgumentException("a transform file has at most " + LONGEST_FILE + " bytes");
            }
            return simplify(text);
        }
    }

    static IllegalArgumentException error(int line, String cause) {
        return new IllegalArgumentException("line " + line + ": " + cause);
    }

    /** Returns the number of the line that a position is in, from 1. */
    static int lineAt(String text, int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException legacy) {
            // The code page is unknown, but outside comments only ASCII has a meaning.
            return new String(bytes, StandardCharsets.US_ASCII);
        }
    }

    private static String simplify(String text) {
        // Decomposing a ½ would join its 1 to a digit before it, and a raised digit would become an ordinary one.
        String marked = text.replaceAll("(?<=\\d)(?=\\p{No})", "?");
        return Normalizer.normalize(marked, Normalizer.Form.NFKD)
                .replace("I\u0304", "Ibar")
                .replaceAll("[\\p{M}\\p{Cf}\\x1A]", "")
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[·×⋅]", "*")
                .replace('⁄', '/')
                .replaceAll("(#|%|//|```).*", "");
    }
}
