/** The pages for obtaining: copies and their status, citations and the reading list. */
@NullMarked
package org.stemma.web.obtain;

import org.jspecify.annotations.NullMarked;
