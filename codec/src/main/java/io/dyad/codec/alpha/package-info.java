/** Lossless coding of the alpha plane. */
@NullMarked
package io.dyad.codec.alpha;

import org.jspecify.annotations.NullMarked;
