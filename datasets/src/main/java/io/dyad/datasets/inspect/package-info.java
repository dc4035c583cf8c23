/** Says what is in a Dyad file, and draws its partition. */
@NullMarked
package io.dyad.datasets.inspect;

import org.jspecify.annotations.NullMarked;
