/** Figures of merit: how close a transform is to the DCT, and how well it would compress. */
@NullMarked
package io.dyad.transforms.merit;

import org.jspecify.annotations.NullMarked;
