package org.stemma.web;

/**
 * A failed request, in the reader's language.
 *
 * @param detail the cause, or what to do next
 */
public record Problem(int status, String title, String detail) {}
