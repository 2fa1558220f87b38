/** Carries records from files to the index: stages, stores, clusters, assembles and sends them. */
@NullMarked
package org.stemma.ingest;

import org.jspecify.annotations.NullMarked;
