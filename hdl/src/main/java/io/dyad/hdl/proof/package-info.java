/** The proof that a core's netlist computes its flow graph for every input. */
@NullMarked
package io.dyad.hdl.proof;

import org.jspecify.annotations.NullMarked;
