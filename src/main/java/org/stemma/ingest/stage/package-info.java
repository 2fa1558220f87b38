/** The stages that turn stored records into entities, claims and works. */
@NullMarked
package org.stemma.ingest.stage;

import org.jspecify.annotations.NullMarked;
