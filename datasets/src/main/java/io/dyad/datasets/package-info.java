/** Finds users' pictures and clips, reads them whatever their format, and writes them back. */
@NullMarked
package io.dyad.datasets;

import org.jspecify.annotations.NullMarked;
