/** The JPEG-like mode: blocks of one size with only DC prediction, so that the transform alone is compared. */
@NullMarked
package io.dyad.codec.fixed;

import org.jspecify.annotations.NullMarked;
