/** The commands that encode, decode and describe users' files. */
@NullMarked
package io.dyad.cli.files;

import org.jspecify.annotations.NullMarked;
