/** Limits how often each client may call. */
@NullMarked
package org.stemma.web.api.limit;

import org.jspecify.annotations.NullMarked;
