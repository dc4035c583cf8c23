/** The graphs behind the built-in names. */
@NullMarked
package io.dyad.transforms.catalogue;

import org.jspecify.annotations.NullMarked;
