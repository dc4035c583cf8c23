/** Moves samples between Java 2D images and planes. */
@NullMarked
package io.dyad.codec.raster;

import org.jspecify.annotations.NullMarked;
