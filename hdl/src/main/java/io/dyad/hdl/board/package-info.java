/** Cores behind a UART: projects for FPGA boards, and a simulated board. */
@NullMarked
package io.dyad.hdl.board;

import org.jspecify.annotations.NullMarked;
