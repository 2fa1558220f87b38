/** Reads the files that library systems export, and writes MARC back out. */
@NullMarked
package org.stemma.read;

import org.jspecify.annotations.NullMarked;
