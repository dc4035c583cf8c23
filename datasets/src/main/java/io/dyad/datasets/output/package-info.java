/** Output files that are written whole or not at all. */
@NullMarked
package io.dyad.datasets.output;

import org.jspecify.annotations.NullMarked;
