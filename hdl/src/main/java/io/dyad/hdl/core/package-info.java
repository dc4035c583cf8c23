/** Pipelined cores in Verilog-2001. */
@NullMarked
package io.dyad.hdl.core;

import org.jspecify.annotations.NullMarked;
