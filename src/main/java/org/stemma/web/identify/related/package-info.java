/** The related works and further reading at the foot of a work's page. */
@NullMarked
package org.stemma.web.identify.related;

import org.jspecify.annotations.NullMarked;
