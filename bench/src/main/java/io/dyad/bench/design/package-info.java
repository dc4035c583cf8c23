/** What a transform's designer looks at: its graph, its basis functions, its properties and a search's front. */
@NullMarked
package io.dyad.bench.design;

import org.jspecify.annotations.NullMarked;
