/** The comparison of two files. */
@NullMarked
package io.dyad.bench.compare;

import org.jspecify.annotations.NullMarked;
