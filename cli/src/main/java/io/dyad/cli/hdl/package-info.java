/** The commands that make, check and use hardware. */
@NullMarked
package io.dyad.cli.hdl;

import org.jspecify.annotations.NullMarked;
