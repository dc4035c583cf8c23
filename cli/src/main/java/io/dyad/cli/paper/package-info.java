/** The command that recomputes the paper. */
@NullMarked
package io.dyad.cli.paper;

import org.jspecify.annotations.NullMarked;
