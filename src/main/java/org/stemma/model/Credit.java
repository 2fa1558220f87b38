package org.stemma.model;

/** An agent in a role. */
public record Credit(EntityRef agent, Role role) {}
