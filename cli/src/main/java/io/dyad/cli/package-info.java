/** The entry point of the {@code dyad} command, and the list of its subcommands. */
@NullMarked
package io.dyad.cli;

import org.jspecify.annotations.NullMarked;
