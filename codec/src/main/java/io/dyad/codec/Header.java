package io.dyad.codec;

import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Metadata;
import io.dyad.codec.picture.PictureFormat;

/**
 * What a file says about a still or a clip before any of it is decoded.
 *
 * @param version the version of the file format
 * @param format the format that was encoded, and that decoding returns
 * @param codedLayout the planes that were coded: grey or YCbCr
 * @param codedBitDepth the depth at which colour was coded, from 8 to 12
 * @param transform the transform's name
 * @param embeddedTransform whether the transform is a user's own, carried in the file
 * @param blockSize how pictures were divided
 * @param video whether all the file's remaining pictures are frames under this header
 * @param metadata what was carried along
 */
public record Header(
        int version,
        PictureFormat format,
        Layout codedLayout,
        int codedBitDepth,
        String transform,
        boolean embeddedTransform,
        BlockSize blockSize,
        boolean video,
        Metadata metadata) {}
