/** Keeps up with another catalogue through OAI-PMH. */
@NullMarked
package org.stemma.harvest;

import org.jspecify.annotations.NullMarked;
