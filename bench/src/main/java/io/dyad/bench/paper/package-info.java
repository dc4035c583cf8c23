/** Recomputes the tables and figures of Coelho, Cintra, Madanayake and Perera (arXiv:2108.02119). */
@NullMarked
package io.dyad.bench.paper;

import org.jspecify.annotations.NullMarked;
