/**
 * What the pages of works, editions and entities share: the request, facts, titles and metadata.
 */
@NullMarked
package org.stemma.web.identify.page;

import org.jspecify.annotations.NullMarked;
