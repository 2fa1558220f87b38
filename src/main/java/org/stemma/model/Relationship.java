package org.stemma.model;

import org.jspecify.annotations.Nullable;

/**
 * A link from a work, version or edition to another of the same level.
 *
 * @param targetId empty where the library lacks the target, which is then only named
 * @param creator the target's creator as shown, or empty
 * @param label the record's own words for the relationship, or empty
 * @param reason why the link was made, in plain words
 */
public record Relationship(
    Relation relation,
    String targetId,
    String title,
    String creator,
    @Nullable Integer year,
    String label,
    String reason) {}
