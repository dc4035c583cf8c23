/** The commands about transforms themselves. */
@NullMarked
package io.dyad.cli.transform;

import org.jspecify.annotations.NullMarked;
