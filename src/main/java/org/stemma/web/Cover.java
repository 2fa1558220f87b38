package org.stemma.web;

/**
 * A typographic cover, over which an image may be laid.
 *
 * @param classes its colour, pattern, shape and size of type, as CSS classes
 * @param image an address that the Content-Security-Policy admits, or empty
 */
public record Cover(String title, String creator, String classes, String image) {}
