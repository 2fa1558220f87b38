package org.stemma.model;

import org.stemma.annotation.Internal;

/**
 * A copy, as readers may see it. Branch and location are the library's codes or names; the settings
 * give codes their labels.
 *
 * @param statusNote the library's own word for the status, where it says more than {@code status}
 * @param due an ISO date, or empty
 * @param volume which part this is, for sets and serials
 * @param statusAsOf when the status was last reported, in epoch seconds; 0 until it is stored
 * @param systemId the number by which live status names it, such as Koha's item number, or empty
 */
public record Item(
    String barcode,
    String branch,
    String location,
    String callNumber,
    String volume,
    Status status,
    String statusNote,
    String due,
    String restrictions,
    String provenance,
    String note,
    long statusAsOf,
    @Internal String systemId) {

  /** From best to worst for a reader who wants the copy now. */
  public enum Status implements Coded {
    AVAILABLE,
    LIBRARY_USE_ONLY,
    UNKNOWN,
    IN_TRANSIT,
    ON_HOLD,
    ON_LOAN,
    ON_ORDER,
    UNAVAILABLE,
    MISSING
  }

  @Internal
  public Item {
    // Whatever the status field says, a copy that is due back is not on the shelf.
    if (!due.isEmpty() && status.compareTo(Status.UNKNOWN) <= 0) {
      status = Status.ON_LOAN;
    }
  }

  public Item(
      String barcode,
      String branch,
      String location,
      String callNumber,
      String volume,
      Status status,
      String statusNote,
      String due,
      String restrictions,
      String provenance,
      String note,
      long statusAsOf) {
    this(
        barcode,
        branch,
        location,
        callNumber,
        volume,
        status,
        statusNote,
        due,
        restrictions,
        provenance,
        note,
        statusAsOf,
        "");
  }

  public boolean onShelf() {
    return status == Status.AVAILABLE || status == Status.LIBRARY_USE_ONLY;
  }

  public Item withStatus(Status newStatus, String newNote, String newDue, long asOf) {
    return new Item(
        barcode,
        branch,
        location,
        callNumber,
        volume,
        newStatus,
        newNote,
        newDue,
        restrictions,
        provenance,
        note,
        asOf,
        systemId);
  }
}
