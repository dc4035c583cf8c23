/** The summary, the figures and the page that are made from a file of results. */
@NullMarked
package io.dyad.bench.report;

import org.jspecify.annotations.NullMarked;
