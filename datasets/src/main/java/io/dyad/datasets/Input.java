package io.dyad.datasets;

import java.nio.file.Path;

/**
 * A file to work on.
 *
 * @param name what reports call it; no two inputs of a listing share one
 * @param path where it is
 * @param kind what its first bytes say that it holds
 */
public record Input(String name, Path path, Kind kind) {
    /** What a file holds. */
    public enum Kind {
        /** One picture, or several pages. */
        STILL,
        /** Frames of video. */
        CLIP
    }
}
