/** An experiment, and the running of it in a way that can be interrupted and spread over machines. */
@NullMarked
package io.dyad.bench.sweep;

import org.jspecify.annotations.NullMarked;
