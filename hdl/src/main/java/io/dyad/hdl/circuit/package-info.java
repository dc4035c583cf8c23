/** A flow graph as adders and wiring alone, with the range of every wire. */
@NullMarked
package io.dyad.hdl.circuit;

import org.jspecify.annotations.NullMarked;
