/** The things that a sweep compares, and what they are given to code. */
@NullMarked
package io.dyad.bench.contender;

import org.jspecify.annotations.NullMarked;
