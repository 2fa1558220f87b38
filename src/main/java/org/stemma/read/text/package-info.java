/** Bytes to text: encodings, lines, and the limits on input. */
@NullMarked
package org.stemma.read.text;

import org.jspecify.annotations.NullMarked;
