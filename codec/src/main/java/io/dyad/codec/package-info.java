/** Encoding and decoding of stills and video. Start at {@link io.dyad.codec.Dyad}. */
@NullMarked
package io.dyad.codec;

import org.jspecify.annotations.NullMarked;
