/** Area by Yosys and clock rate by nextpnr. */
@NullMarked
package io.dyad.hdl.synth;

import org.jspecify.annotations.NullMarked;
