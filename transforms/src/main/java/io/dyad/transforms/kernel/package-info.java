/** Two-dimensional integer transforms, compiled from flow graphs to scalar or vector bytecode. */
@NullMarked
package io.dyad.transforms.kernel;

import org.jspecify.annotations.NullMarked;
