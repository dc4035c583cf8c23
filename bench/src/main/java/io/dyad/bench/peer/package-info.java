/** Other codecs as contenders: two that run in this process, and programs that may be installed. */
@NullMarked
package io.dyad.bench.peer;

import org.jspecify.annotations.NullMarked;
