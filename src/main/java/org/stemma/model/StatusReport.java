package org.stemma.model;

/**
 * What a library system says about one copy at one moment.
 *
 * @param note the library's own word for the status, where it says more than {@code status}
 * @param due an ISO date, or empty
 */
public record StatusReport(String barcode, Item.Status status, String note, String due) {}
