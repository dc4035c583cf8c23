/** The encoder's decisions. Nothing here is part of the format. */
@NullMarked
package io.dyad.codec.search;

import org.jspecify.annotations.NullMarked;
