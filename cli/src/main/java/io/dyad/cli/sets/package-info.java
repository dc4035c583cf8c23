/** The commands that list, fetch and verify the standard sets. */
@NullMarked
package io.dyad.cli.sets;

import org.jspecify.annotations.NullMarked;
