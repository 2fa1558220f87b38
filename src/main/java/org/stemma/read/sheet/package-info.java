/** Reads the rows and cells of a spreadsheet, where that needs no knowledge of its columns. */
@NullMarked
package org.stemma.read.sheet;

import org.jspecify.annotations.NullMarked;
