/** Running simulators and synthesis tools. */
@NullMarked
package io.dyad.hdl.tool;

import org.jspecify.annotations.NullMarked;
