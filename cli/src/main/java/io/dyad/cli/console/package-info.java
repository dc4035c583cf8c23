/** What every subcommand shares: the standard streams, progress, and the reporting of failures. */
@NullMarked
package io.dyad.cli.console;

import org.jspecify.annotations.NullMarked;
