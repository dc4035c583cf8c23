package io.dyad.codec.frame;

import io.dyad.codec.motion.References;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.search.HalfSamples;
import java.util.List;

/**
 * What the encoder keeps of its reference frames.
 *
 * @param frames the samples, as the decoder has them
 * @param halves the luma as the motion search wants it
 */
record PastFrames(References<List<Plane>> frames, References<HalfSamples> halves) {}
