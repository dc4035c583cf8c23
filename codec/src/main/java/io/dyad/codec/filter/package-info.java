/** The in-loop filters: deblocking, then adaptive Wiener filters. */
@NullMarked
package io.dyad.codec.filter;

import org.jspecify.annotations.NullMarked;
