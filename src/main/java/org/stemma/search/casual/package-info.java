/** Reading what a reader means by words that are not all to be searched for. */
@NullMarked
package org.stemma.search.casual;

import org.jspecify.annotations.NullMarked;
