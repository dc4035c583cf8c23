/** JMH benchmarks of the kernels and of whole encodes and decodes, each beside its peers. */
@NullMarked
package io.dyad.bench.speed;

import org.jspecify.annotations.NullMarked;
