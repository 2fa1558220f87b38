package org.stemma.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A version of a work.
 *
 * @param responsibility as transcribed from its earliest edition
 * @param revision the edition statement that sets it apart, or empty
 * @param credits its translators, narrators or performers
 * @param year that of its earliest edition
 * @param manifestationIds the editions that embody it, earliest first
 */
public record Expression(
    String id,
    String title,
    List<String> languages,
    ContentType contentType,
    String responsibility,
    String revision,
    boolean abridged,
    List<Credit> credits,
    @Nullable Integer year,
    List<Relationship> relationships,
    List<String> manifestationIds) {}
