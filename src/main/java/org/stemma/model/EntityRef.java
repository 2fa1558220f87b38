package org.stemma.model;

/**
 * Enough of an {@link Entity} to name it and link to it.
 *
 * @param name as shown: "Henrik Ibsen"
 * @param filingName as filed: "Ibsen, Henrik"
 */
public record EntityRef(
    String id, Heading.Kind kind, String name, String filingName, String dates) {}
