/** What a sweep measures, and the versioned files that hold it. */
@NullMarked
package io.dyad.bench.results;

import org.jspecify.annotations.NullMarked;
