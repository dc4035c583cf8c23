/** Transforms by name, each a family of flow graphs from 4 to 64 points. */
@NullMarked
package io.dyad.transforms;

import org.jspecify.annotations.NullMarked;
