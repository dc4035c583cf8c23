/** The adaptive arithmetic coder and its contexts. */
@NullMarked
package io.dyad.codec.entropy;

import org.jspecify.annotations.NullMarked;
