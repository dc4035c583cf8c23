/** Readers and writers of still pictures. Use them through {@link io.dyad.datasets.PictureFiles}. */
@NullMarked
package io.dyad.datasets.still;

import org.jspecify.annotations.NullMarked;
