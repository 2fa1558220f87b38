/** The mark that tells what is internal from what other programs may rely on. */
@NullMarked
package org.stemma.annotation;

import org.jspecify.annotations.NullMarked;
