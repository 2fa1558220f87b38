package org.stemma.web;

import java.util.List;
import org.stemma.model.Manifestation;

/**
 * Says that a page shows something which can be borrowed, cited or listed. The page's slots
 * "get-it" and "actions" are then filled.
 *
 * @param id that of the work, version or edition
 * @param editions its editions, the preferred ones first
 */
public record Obtainable(String id, List<Manifestation> editions) {}
