/** What a host and a board say to each other. */
@NullMarked
package io.dyad.hdl.protocol;

import org.jspecify.annotations.NullMarked;
