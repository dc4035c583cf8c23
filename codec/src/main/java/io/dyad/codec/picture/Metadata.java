package io.dyad.codec.picture;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known about a picture or a clip besides its samples. Immutable: start from {@link #NONE}. */
public final class Metadata {
    /** Nothing known. */
    public static final Metadata NONE =
            new Metadata(null, null, null, null, SampleRange.UNSPECIFIED, ChromaSiting.CENTRE, Map.of());

    private final byte @Nullable [] iccProfile;
    private final byte @Nullable [] exif;
    private final @Nullable Ratio frameRate;
    private final @Nullable Ratio pixelAspect;
    private final SampleRange range;
    private final ChromaSiting chromaSiting;
    private final Map<String, String> text;

    private Metadata(
            byte @Nullable [] iccProfile,
            byte @Nullable [] exif,
            @Nullable Ratio frameRate,
            @Nullable Ratio pixelAspect,
            SampleRange range,
            ChromaSiting chromaSiting,
            Map<String, String> text) {
        this.iccProfile = iccProfile;
        this.exif = exif;
        this.frameRate = frameRate;
        this.pixelAspect = pixelAspect;
        this.range = Objects.requireNonNull(range, "range");
        this.chromaSiting = Objects.requireNonNull(chromaSiting, "chromaSiting");
        this.text = text;
    }

    /** Returns a copy of the ICC profile that gives the samples their colours. Without one they are sRGB. */
    public Optional<byte[]> iccProfile() {
        return Optional.ofNullable(copy(iccProfile));
    }

    /** Returns a copy of the EXIF data: a TIFF structure, without JPEG's {@code Exif} prefix. */
    public Optional<byte[]> exif() {
        return Optional.ofNullable(copy(exif));
    }

    /** Returns frames per second. */
    public Optional<Ratio> frameRate() {
        return Optional.ofNullable(frameRate);
    }

    /** Returns a pixel's width over its height. */
    public Optional<Ratio> pixelAspect() {
        return Optional.ofNullable(pixelAspect);
    }

    /** Returns the range of grey and YCbCr samples. */
    public SampleRange range() {
        return range;
    }

    /** Returns the position of subsampled chroma. */
    public ChromaSiting chromaSiting() {
        return chromaSiting;
    }

    /** Returns named texts, such as a title or a comment, in the order in which they were added. */
    public Map<String, String> text() {
        return text;
    }

    /** Sets the ICC profile, or removes it if given null. */
    public Metadata withIccProfile(byte @Nullable [] profile) {
        return new Metadata(copy(profile), exif, frameRate, pixelAspect, range, chromaSiting, text);
    }

    /** Sets the EXIF data, or removes it if given null. */
    public Metadata withExif(byte @Nullable [] tiff) {
        return new Metadata(iccProfile, copy(tiff), frameRate, pixelAspect, range, chromaSiting, text);
    }

    /** Sets the frame rate, or removes it if given null. */
    public Metadata withFrameRate(@Nullable Ratio rate) {
        return new Metadata(iccProfile, exif, rate, pixelAspect, range, chromaSiting, text);
    }

    /** Sets the pixel aspect ratio, or removes it if given null. */
    public Metadata withPixelAspect(@Nullable Ratio aspect) {
        return new Metadata(iccProfile, exif, frameRate, aspect, range, chromaSiting, text);
    }

    /** Sets the range of the samples. */
    public Metadata withRange(SampleRange newRange) {
        return new Metadata(iccProfile, exif, frameRate, pixelAspect, newRange, chromaSiting, text);
    }

    /** Sets the position of subsampled chroma. */
    public Metadata withChromaSiting(ChromaSiting siting) {
        return new Metadata(iccProfile, exif, frameRate, pixelAspect, range, siting, text);
    }

    /** Adds a named text, or replaces the one of that name. */
    public Metadata withText(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(text);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
        return new Metadata(
                iccProfile, exif, frameRate, pixelAspect, range, chromaSiting, Collections.unmodifiableMap(more));
    }

    private static byte @Nullable [] copy(byte @Nullable [] bytes) {
        return bytes == null ? null : bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metadata metadata
                && Arrays.equals(iccProfile, metadata.iccProfile)
                && Arrays.equals(exif, metadata.exif)
                && Objects.equals(frameRate, metadata.frameRate)
                && Objects.equals(pixelAspect, metadata.pixelAspect)
                && range == metadata.range
                && chromaSiting == metadata.chromaSiting
                && text.equals(metadata.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                Arrays.hashCode(iccProfile), Arrays.hashCode(exif), frameRate, pixelAspect, range, chromaSiting, text);
    }

    @Override
    public String toString() {
        return "Metadata[iccProfile=" + (iccProfile != null) + ", exif=" + (exif != null) + ", frameRate=" + frameRate
                + ", pixelAspect=" + pixelAspect + ", range=" + range + ", chromaSiting=" + chromaSiting + ", text="
                + text + "]";
    }
}
