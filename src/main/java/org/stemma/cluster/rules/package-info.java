/** The rules that join claims into works, one for each kind of evidence. */
@NullMarked
package org.stemma.cluster.rules;

import org.jspecify.annotations.NullMarked;
