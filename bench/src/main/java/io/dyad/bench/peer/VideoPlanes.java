package io.dyad.bench.peer;

import io.dyad.bench.contender.Conversions;
import io.dyad.bench.contender.Source;
import io.dyad.codec.Images;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;

/** Takes a source to the planes that a video codec wants, with Dyad's own colour conversion, and back again. */
final class VideoPlanes {
    private final Source source;
    private final Picture firstCoded;

    VideoPlanes(Source source) {
        this.source = source;
        this.firstCoded = toCoded(source.first());
    }

    PictureFormat format() {
        return firstCoded.format();
    }

    /** Returns grey or YCbCr, with each side a multiple of a number. */
    Picture coded(Picture frame, int multiple) {
        return Conversions.padded(source.subject().isClip() ? toCoded(frame) : firstCoded, multiple);
    }

    private Picture toCoded(Picture frame) {
        Picture picture = source.subject().isClip() ? frame : Conversions.eightBit(frame);
        return picture.format().layout() == Layout.RGB ? Images.toYCbCr(picture, Layout.YCBCR_420) : picture;
    }

    /** Undoes {@link #coded}. The streams carry no range or siting, so the decoder's word on them is ignored. */
    Picture restored(Picture decoded) {
        Picture picture = Conversions.resized(decoded, firstCoded.width(), firstCoded.height())
                .withMetadata(firstCoded.metadata());
        return switch (source.first().format().layout()) {
            case GREY -> Conversions.grey(picture);
            case RGB -> Images.toRgb(picture);
            default -> picture;
        };
    }
}
