/** The search for multiplierless transforms whose inverse is multiplierless too. */
@NullMarked
package io.dyad.transforms.search;

import org.jspecify.annotations.NullMarked;
