package io.dyad.datasets.sets;

import io.dyad.datasets.sets.StandardSet.Member;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.LongConsumer;

/** Fetches one file. It gets its name only once its checksum is right; until then a hidden part holds what arrived. */
final class Download {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_ATTEMPTS = 20;

    private final Member member;
    private final Origin origin;
    private final Path part;
    private final LongConsumer progress;

    Download(Member member, Origin origin, Path folder, LongConsumer progress) {
        this.member = member;
        this.origin = origin;
        this.part = folder.resolve("." + member.file() + ".part");
        this.progress = progress;
    }

    static boolean matches(Path file, Member member) throws IOException {
        if (Files.size(file) != member.bytes()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest()).equals(member.sha256());
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JVM has SHA-256", e);
        }
    }

    void run() throws IOException {
        // The part that an earlier run left may be what is wrong, so it earns a second try.
        for (int tries = Files.exists(part) ? 2 : 1; tries > 0; tries--) {
            fillPart();
            if (matches(part, member)) {
                Files.move(part, part.resolveSibling(member.file()), StandardCopyOption.ATOMIC_MOVE);
                return;
            }
            Files.delete(part);
        }
        throw new IOException("what arrived has the wrong checksum");
    }

    private void fillPart() throws IOException {
        try (FileChannel file = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            // A cut transfer is resumed for as long as each attempt gets further.
            for (int attempt = 1; file.size() < member.bytes(); attempt++) {
                long before = file.size();
                try {
                    transfer(file);
                } catch (IOException e) {
                    if (file.size() <= before || attempt == MAX_ATTEMPTS) {
                        throw e;
                    }
                }
            }
        }
    }

    private void transfer(FileChannel file) throws IOException {
        Origin.Transfer transfer = origin.open(member.file(), file.size());
        try (InputStream in = transfer.bytes()) {
            OutputStream out =
                    Channels.newOutputStream(file.truncate(transfer.start()).position(transfer.start()));
            byte[] buffer = new byte[BUFFER_BYTES];
            // Reading stops once the file is too long, so that a wrong server cannot fill the disk.
            for (int count = in.read(buffer); count >= 0 && file.size() <= member.bytes(); count = in.read(buffer)) {
                out.write(buffer, 0, count);
                progress.accept(Math.min(file.size(), member.bytes()));
            }
        }
        if (file.size() < member.bytes()) {
            throw new IOException("it ended after " + file.size() + " of " + member.bytes() + " bytes");
        }
    }
}
