package io.dyad.codec.picture;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One component of a picture: unsigned samples, row after row with no gap. The samples are mutable. */
public final class Plane {
    private final int width;
    private final int height;
    private final short[] samples;

    /** Makes a plane of zeros. */
    public Plane(int width, int height) {
        this(width, height, new short[area(width, height)]);
    }

    /** Wraps {@code width * height} samples without copying them. */
    public Plane(int width, int height, short[] samples) {
        if (samples.length != area(width, height)) {
            throw new IllegalArgumentException(
                    samples.length + " samples do not make a plane of " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.samples = samples;
    }

    private static int area(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a plane cannot be " + width + "x" + height);
        }
        return width * height;
    }

    /** Returns the number of samples in a row, which is also the distance between rows. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns the plane's own array. Read 16-bit samples as {@code sample & 0xFFFF}. */
    public short[] samples() {
        return samples;
    }

    /** Returns one sample, from 0 to 65535. */
    public int get(int x, int y) {
        return samples[y * width + Objects.checkIndex(x, width)] & 0xFFFF;
    }

    /** Sets one sample. */
    public void set(int x, int y, int sample) {
        samples[y * width + Objects.checkIndex(x, width)] = (short) sample;
    }

    /** Tells whether every sample can be written with the given number of bits. */
    public boolean fits(int bitDepth) {
        int bits = 0;
        for (short sample : samples) {
            bits |= sample;
        }
        return (bits & 0xFFFF) >> bitDepth == 0;
    }

    /** Returns a plane with samples of its own. */
    public Plane copy() {
        return new Plane(width, height, samples.clone());
    }

    /** Returns a copy of a rectangle that lies inside this plane. */
    public Plane crop(int x, int y, int cropWidth, int cropHeight) {
        Objects.checkFromIndexSize(x, cropWidth, width);
        Objects.checkFromIndexSize(y, cropHeight, height);
        Plane part = new Plane(cropWidth, cropHeight);
        for (int row = 0; row < cropHeight; row++) {
            System.arraycopy(samples, (y + row) * width + x, part.samples, row * cropWidth, cropWidth);
        }
        return part;
    }

    /** Copies a smaller plane into this one, with its top left corner at the given position. */
    public void paste(Plane part, int x, int y) {
        Objects.checkFromIndexSize(x, part.width, width);
        Objects.checkFromIndexSize(y, part.height, height);
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(part.samples, row * part.width, samples, (y + row) * width + x, part.width);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane plane && width == plane.width && Arrays.equals(samples, plane.samples);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(samples);
    }

    @Override
    public String toString() {
        return "Plane[" + width + "x" + height + "]";
    }
}
