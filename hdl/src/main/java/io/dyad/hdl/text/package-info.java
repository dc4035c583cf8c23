/** The text of Verilog files and of the scripts around them. */
@NullMarked
package io.dyad.hdl.text;

import org.jspecify.annotations.NullMarked;
