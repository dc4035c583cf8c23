package io.dyad.bench.results;

import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.Ratio;
import java.io.Serializable;

/**
 * A picture or a clip that was measured.
 *
 * @param name the name for reports
 * @param id hexadecimal digits that change with the file's content
 * @param width pixels in a row
 * @param height rows
 * @param frames 1 for a still
 * @param frameRate frames a second, or 0 for a still
 * @param credit who made it and its licence, or empty
 */
public record Subject(String name, String id, int width, int height, int frames, double frameRate, String credit)
        implements Serializable {
    private static final Ratio ASSUMED_FRAME_RATE = new Ratio(25, 1);

    /** Returns the frames a second of the clip that a picture is from, taken as 25 if it does not say. */
    public static double frameRateOf(Picture frame) {
        return frame.metadata().frameRate().orElse(ASSUMED_FRAME_RATE).value();
    }

    /** Tells a clip from a still. */
    public boolean isClip() {
        return frameRate > 0;
    }

    /** Returns the pixels of all frames. */
    public long pixels() {
        return (long) width * height * frames;
    }

    /** Returns the bits that a file of this size has for each pixel of each frame. */
    public double bitsPerPixel(long bytes) {
        return 8.0 * bytes / pixels();
    }

    /** Returns the rate in kbit/s of a file of this size, or NaN for a still. */
    public double kilobitsPerSecond(long bytes) {
        return isClip() ? 8.0 * bytes * frameRate / frames / 1000 : Double.NaN;
    }

    /** Returns the same content under another name. */
    public Subject named(String newName) {
        return new Subject(newName, id, width, height, frames, frameRate, credit);
    }
}
