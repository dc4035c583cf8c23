/** The command that measures speed. */
@NullMarked
package io.dyad.cli.speed;

import org.jspecify.annotations.NullMarked;
