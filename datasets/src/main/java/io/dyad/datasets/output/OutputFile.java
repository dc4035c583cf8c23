package io.dyad.datasets.output;

import io.dyad.datasets.FileErrors;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. Bytes go to a draft beside it, and {@link #commit()} renames the draft, so
 * a failure, a full disk or an interrupt leaves what was there before. A device or a named pipe cannot be replaced,
 * and is written directly. Every failure names the file.
 */
public final class OutputFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_LINKS = 40;

    private final Path name;
    private final OutputStream destination;
    private final @Nullable Draft draft;
    private final OutputStream stream = new BufferedOutputStream(new NamingStream(), BUFFER_BYTES);
    private long length;

    private record Draft(Path path, FileChannel channel, Path target) {}

    private OutputFile(Path name, OutputStream destination, @Nullable Draft draft) {
        this.name = name;
        this.destination = destination;
        this.draft = draft;
    }

    /** Writes straight to a stream, such as standard output, which is called {@code name} in messages. */
    public static OutputFile direct(Path name, OutputStream stream) {
        return new OutputFile(name, stream, null);
    }

    /** Starts to write {@code file}. Nothing changes under that name until {@link #commit()}. */
    public static OutputFile create(Path file) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("is a folder, not a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return direct(file, Files.newOutputStream(file, StandardOpenOption.WRITE));
            }
            Path target = followLinks(file.toAbsolutePath());
            if (!Files.isDirectory(target.resolveSibling("."))) {
                throw new IOException("its folder does not exist");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new IOException("the file is read-only");
            }
            return startDraft(file, target);
        } catch (IOException e) {
            throw FileErrors.naming(file, e);
        }
    }

    /** Replaces {@code file} by the given bytes. */
    public static void write(Path file, byte[] bytes) throws IOException {
        try (OutputFile output = create(file)) {
            output.stream().write(bytes);
            output.commit();
        }
    }

    /** Replaces {@code file} by the given text, in UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Fails if the two paths lead to one file, by whatever links. */
    public static void requireDistinct(Path output, Path input) throws IOException {
        if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
            throw FileErrors.of(output, "is also the input, and will not be overwritten");
        }
    }

    /** Makes a folder and its parents, unless they exist. */
    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder)) {
            throw FileErrors.of(folder, "is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.naming(folder, e);
        }
    }

    /** The name that messages use. */
    public Path name() {
        return name;
    }

    /** The number of bytes in the file, once it is committed. */
    public long length() {
        return length;
    }

    /** The buffered stream that takes the content. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts what was written in the file's place. */
    public void commit() throws IOException {
        try {
            stream.flush();
            if (draft != null) {
                draft.channel().force(false);
                draft.channel().close();
                Files.move(draft.path(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw FileErrors.naming(name, e);
        }
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() throws IOException {
        try {
            destination.close();
        } finally {
            if (draft != null) {
                Drafts.discard(draft.path());
            }
        }
    }

    private static OutputFile startDraft(Path name, Path target) throws IOException {
        Path draft = Drafts.createBeside(target);
        try {
            FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
            copyPermissions(target, draft);
            return new OutputFile(name, Channels.newOutputStream(channel), new Draft(draft, channel, target));
        } catch (IOException e) {
            Drafts.discard(draft);
            throw e;
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            var wanted = Files.getPosixFilePermissions(from);
            // File systems such as FAT give all files one mode, and refuse any attempt to set it.
            if (!wanted.equals(view.readAttributes().permissions())) {
                view.setPermissions(wanted);
            }
        }
    }

    /** Renaming over a link would replace the link, not the file that the user means. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Adds the file's name to failures, such as a full disk. Its {@code close} does nothing. */
    private final class NamingStream extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            try {
                // A channel copies each write to native memory, so large ones go in pieces.
                for (int done = 0; done < count; done += BUFFER_BYTES) {
                    destination.write(bytes, offset + done, Math.min(BUFFER_BYTES, count - done));
                }
                length += count;
            } catch (IOException e) {
                throw FileErrors.naming(name, e);
            }
        }
    }
}
