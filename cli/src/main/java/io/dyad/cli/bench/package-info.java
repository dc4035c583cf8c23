/** The commands that measure quality against rate. */
@NullMarked
package io.dyad.cli.bench;

import org.jspecify.annotations.NullMarked;
