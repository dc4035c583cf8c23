/** The syntax and the reconstruction of a layer's quadtrees, shared by the encoder and the decoder. */
@NullMarked
package io.dyad.codec.tree;

import org.jspecify.annotations.NullMarked;
