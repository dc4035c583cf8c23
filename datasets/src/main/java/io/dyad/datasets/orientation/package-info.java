/** Turns pictures upright. */
@NullMarked
package io.dyad.datasets.orientation;

import org.jspecify.annotations.NullMarked;
