/** Copying and limiting samples, which every stage does. */
@NullMarked
package io.dyad.codec.sample;

import org.jspecify.annotations.NullMarked;
