package org.stemma.model;

import org.jspecify.annotations.Nullable;

/**
 * What a source that names its works and versions itself says of one version in an edition. These
 * are conclusions that clustering would otherwise draw.
 *
 * @param expression the version's {@code EXPRESSION} identifier
 * @param title the version's own, or empty
 * @param main whether the edition is of it, as a parallel text is of several
 * @param kind the work's, where the source says
 * @param firstAppeared the work's year
 * @param originalLanguage a MARC code, or empty
 * @param linked whether the source states every link of the work, so that none is to be inferred
 */
public record Declaration(
    String expression,
    String title,
    boolean main,
    Work.@Nullable Kind kind,
    @Nullable Integer firstAppeared,
    String originalLanguage,
    ContentType contentType,
    String revision,
    boolean abridged,
    boolean linked) {}
