/** Converts between the user's planes and those that are coded: colour, chroma resolution and depth, in integers. */
@NullMarked
package io.dyad.codec.colour;

import org.jspecify.annotations.NullMarked;
