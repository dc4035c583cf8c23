/** Planes under reconstruction, and what is known about their blocks. */
@NullMarked
package io.dyad.codec.block;

import org.jspecify.annotations.NullMarked;
