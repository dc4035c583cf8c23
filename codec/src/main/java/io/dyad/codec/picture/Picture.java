package io.dyad.codec.picture;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A still picture or a frame of video. Only the samples inside its planes are mutable. */
public final class Picture {
    private final PictureFormat format;
    private final List<Plane> planes;
    private final Metadata metadata;

    /** Makes a picture whose samples are all zero, with no metadata. */
    public Picture(PictureFormat format) {
        this(format, emptyPlanes(format), Metadata.NONE);
    }

    /** Wraps planes, which must have the sizes that the format gives them, without copying their samples. */
    public Picture(PictureFormat format, List<Plane> planes, Metadata metadata) {
        if (planes.size() != format.planeCount()) {
            throw new IllegalArgumentException(planes.size() + " planes do not fit " + format);
        }
        for (int i = 0; i < planes.size(); i++) {
            Plane plane = planes.get(i);
            if (plane.width() != format.planeWidth(i) || plane.height() != format.planeHeight(i)) {
                throw new IllegalArgumentException(plane + " cannot be plane " + i + " of " + format);
            }
        }
        this.format = format;
        this.planes = List.copyOf(planes);
        this.metadata = Objects.requireNonNull(metadata, "metadata");
    }

    private static List<Plane> emptyPlanes(PictureFormat format) {
        Plane[] planes = new Plane[format.planeCount()];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = new Plane(format.planeWidth(i), format.planeHeight(i));
        }
        return List.of(planes);
    }

    /** Returns the size, layout and depth. */
    public PictureFormat format() {
        return format;
    }

    /** Returns the width in pixels. */
    public int width() {
        return format.width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return format.height();
    }

    /** Returns the colour planes in the layout's order, and then alpha if there is any. */
    public List<Plane> planes() {
        return planes;
    }

    /** Returns one of {@link #planes()}. */
    public Plane plane(int index) {
        return planes.get(index);
    }

    /** Returns what is known about the picture besides its samples. */
    public Metadata metadata() {
        return metadata;
    }

    /** Returns a picture that shares these planes and has other metadata. */
    public Picture withMetadata(Metadata newMetadata) {
        return new Picture(format, planes, newMetadata);
    }

    /** Returns a copy of a rectangle. Along an axis where chroma is subsampled, it must start at an even position. */
    public Picture crop(int x, int y, int cropWidth, int cropHeight) {
        PictureFormat part = format.withSize(cropWidth, cropHeight);
        Plane[] parts = new Plane[planes.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = plane(i).crop(format.column(i, x), format.row(i, y), part.planeWidth(i), part.planeHeight(i));
        }
        return new Picture(part, List.of(parts), metadata);
    }

    /** Copies the samples of a smaller picture of the same kind to a position such as {@link #crop} takes. */
    public void paste(Picture part, int x, int y) {
        PictureFormat other = part.format;
        if (other.layout() != format.layout()
                || other.bitDepth() != format.bitDepth()
                || other.alpha() != format.alpha()) {
            throw new IllegalArgumentException("cannot paste " + other + " into " + format);
        }
        for (int i = 0; i < planes.size(); i++) {
            plane(i).paste(part.plane(i), format.column(i, x), format.row(i, y));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture
                && format.equals(picture.format)
                && metadata.equals(picture.metadata)
                && planes.equals(picture.planes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(format, planes, metadata);
    }

    @Override
    public String toString() {
        return "Picture[" + format + ", " + metadata + "]";
    }
}
