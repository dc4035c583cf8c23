/** The flow graph, and what follows from it: matrix, cost, inverse, integer program and ranges. */
@NullMarked
package io.dyad.transforms.graph;

import org.jspecify.annotations.NullMarked;
