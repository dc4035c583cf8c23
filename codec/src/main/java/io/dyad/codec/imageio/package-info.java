/** The ImageIO plugin for the format name {@code dyad}. It registers itself from the class path or the module path. */
@NullMarked
package io.dyad.codec.imageio;

import org.jspecify.annotations.NullMarked;
