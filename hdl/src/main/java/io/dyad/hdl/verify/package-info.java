/** Test benches, their golden vectors and their simulation. */
@NullMarked
package io.dyad.hdl.verify;

import org.jspecify.annotations.NullMarked;
