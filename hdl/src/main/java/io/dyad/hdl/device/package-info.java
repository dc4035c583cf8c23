/** The host's end of the UART, which makes a board a back end of the codec. */
@NullMarked
package io.dyad.hdl.device;

import org.jspecify.annotations.NullMarked;
