/** Reads transforms from text as people write and paste it, and packs graphs into bytes. */
@NullMarked
package io.dyad.transforms.file;

import org.jspecify.annotations.NullMarked;
