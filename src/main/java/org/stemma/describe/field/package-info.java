/** MARC fields by tag, their punctuation, and the numbers in them. */
@NullMarked
package org.stemma.describe.field;

import org.jspecify.annotations.NullMarked;
