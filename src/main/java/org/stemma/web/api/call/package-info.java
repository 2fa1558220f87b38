/** What all endpoints share: parameters, paging and responses. */
@NullMarked
package org.stemma.web.api.call;

import org.jspecify.annotations.NullMarked;
