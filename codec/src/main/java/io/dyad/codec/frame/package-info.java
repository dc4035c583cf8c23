/** The tiles of stills and of video frames, to bytes and back. The container sees only this package. */
@NullMarked
package io.dyad.codec.frame;

import org.jspecify.annotations.NullMarked;
