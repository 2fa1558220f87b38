/** Comparing text and reading the word lists and code tables that ship as resources. */
@NullMarked
package org.stemma.text;

import org.jspecify.annotations.NullMarked;
