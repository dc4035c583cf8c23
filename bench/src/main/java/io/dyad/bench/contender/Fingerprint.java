package io.dyad.bench.contender;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** The first 64 bits of a SHA-256, by which a sweep notices that an input, a setting or the code has changed. */
public final class Fingerprint {
    private static final int BYTES = 8;

    private final MessageDigest digest;

    /** Starts an empty fingerprint. */
    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Adds a piece of text. */
    public Fingerprint text(String text) {
        digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Adds a file's content. */
    public Fingerprint file(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
        return this;
    }

    /** Adds the compiled code of a class's package and of those below it, so that a rebuilt codec is measured anew. */
    public Fingerprint code(Class<?> member) {
        String folder = member.getPackageName().replace('.', '/');
        try {
            Path origin = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(origin)) {
                return tree(origin.resolve(folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(origin)) {
                return tree(jar.getPath(folder));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot locate the code of " + member, e);
        }
    }

    private Fingerprint tree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                file(file);
            }
        }
        return this;
    }

    /** Returns sixteen hexadecimal digits, and starts again. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}
