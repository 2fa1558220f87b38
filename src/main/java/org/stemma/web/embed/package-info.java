/**
 * Widgets for other sites: their script, their frames, and the page on which they are put together.
 */
@NullMarked
package org.stemma.web.embed;

import org.jspecify.annotations.NullMarked;
