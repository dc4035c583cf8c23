/** The self-contained HTML page that every report is written on. */
@NullMarked
package io.dyad.bench.page;

import org.jspecify.annotations.NullMarked;
