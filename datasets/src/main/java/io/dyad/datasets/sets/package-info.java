/** The standard sets of pictures and clips, and the cache that they are fetched into. */
@NullMarked
package io.dyad.datasets.sets;

import org.jspecify.annotations.NullMarked;
