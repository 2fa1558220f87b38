package org.stemma.search;

import org.stemma.model.EntityRef;

/** An entity, and the number of works that it has a part in or is a subject of. */
public record EntityCount(EntityRef entity, long works) {}
