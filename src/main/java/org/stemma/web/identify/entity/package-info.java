/** The page of an agent, subject, place, period or series. */
@NullMarked
package org.stemma.web.identify.entity;

import org.jspecify.annotations.NullMarked;
