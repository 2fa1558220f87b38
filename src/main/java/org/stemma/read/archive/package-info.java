/** Opens the archives that input comes in. */
@NullMarked
package org.stemma.read.archive;

import org.jspecify.annotations.NullMarked;
