package io.dyad.datasets;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import javax.imageio.IIOException;

/** Makes failures read {@code file: cause}, which the JDK's own messages often do not. */
public final class FileErrors {
    private FileErrors() {}

    /** A failure of {@code file} for the given cause. */
    public static FileSystemException of(Path file, String cause) {
        return new FileSystemException(file.toString(), null, cause);
    }

    /** The same failure, as one of {@code file}. */
    public static FileSystemException naming(Path file, IOException failure) {
        FileSystemException named = of(file, cause(failure));
        named.initCause(failure);
        return named;
    }

    /** The failure in words: its file, if it knows one, and its cause. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException named && named.getFile() != null
                ? named.getFile() + ": " + cause(failure)
                : cause(failure);
    }

    /** The command that turns a clip which cannot be read into one that can, quoted for a Unix shell. */
    public static String y4mAdvice(Path clip) {
        String name = clip.toString();
        String word = name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
        return "make a Y4M with: ffmpeg -i " + word + " -strict -1 clip.y4m";
    }

    private static String cause(IOException failure) {
        if (failure instanceof IIOException && failure.getCause() instanceof EOFException) {
            return "the file is cut short";
        }
        String given = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        if (given != null) {
            return given;
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "it already exists";
        } else if (failure instanceof NotDirectoryException) {
            return "not a folder";
        } else if (failure instanceof EOFException) {
            return "the file is cut short";
        }
        return failure.getClass().getSimpleName();
    }
}
