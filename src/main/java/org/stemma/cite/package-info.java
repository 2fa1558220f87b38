/** Citations of editions, in styles for people and in formats for reference managers. */
@NullMarked
package org.stemma.cite;

import org.jspecify.annotations.NullMarked;
