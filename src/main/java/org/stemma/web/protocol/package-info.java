/** What other systems expect of a catalogue: SRU, OAI-PMH, OpenSearch, Atom and sitemaps. */
@NullMarked
package org.stemma.web.protocol;

import org.jspecify.annotations.NullMarked;
