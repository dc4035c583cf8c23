/** Charts as SVG whose text stays text, so that drawing needs no fonts and a page can filter the series. */
@NullMarked
package io.dyad.bench.chart;

import org.jspecify.annotations.NullMarked;
