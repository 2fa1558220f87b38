/** The pages for finding and selecting: home, results, advanced search and browsing. */
@NullMarked
package org.stemma.web.find;

import org.jspecify.annotations.NullMarked;
