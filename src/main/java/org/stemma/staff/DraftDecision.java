package org.stemma.staff;

import org.stemma.cluster.Decision;
import org.stemma.text.Digest;

/** A proposal put in terms of records and headings, which outlast ids. */
record DraftDecision(Decision decision, String summary) {
  /** Differs if the proposal has come to mean other records. */
  String fingerprint() {
    return Long.toHexString(Digest.of(decision.toString()));
  }
}
