/** The records that the API answers with. Their names and components are those of its JSON. */
@NullMarked
package org.stemma.web.api.json;

import org.jspecify.annotations.NullMarked;
