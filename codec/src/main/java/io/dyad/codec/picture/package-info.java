/** Pictures as planes of samples, what is known about them, and their conversion to and from Java 2D images. */
@NullMarked
package io.dyad.codec.picture;

import org.jspecify.annotations.NullMarked;
