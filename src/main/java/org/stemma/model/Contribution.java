package org.stemma.model;

/**
 * An agent's role as a record gives it. An agent with two roles has two contributions.
 *
 * @param primary whether this is the record's main entry
 */
public record Contribution(Heading agent, Role role, boolean primary) {}
