/** Runs the sweep of {@code dyad bench} with Spark's executors as its workers. */
@NullMarked
package io.dyad.spark;

import org.jspecify.annotations.NullMarked;
