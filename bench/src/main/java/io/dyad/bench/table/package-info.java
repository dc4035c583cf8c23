/** Tables for the terminal, spreadsheets, LaTeX and HTML, and the escaping that each of them needs. */
@NullMarked
package io.dyad.bench.table;

import org.jspecify.annotations.NullMarked;
