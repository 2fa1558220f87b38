package org.stemma.staff;

import org.stemma.cluster.Decision;
import org.stemma.text.Digest;

/** A proposal put in terms of records and headings, which outlast ids. */
record DraftDecision(Decision decision, String summary) {
  /** Changes if the same ids now stand for other records, as after an import since the preview. */
  String fingerprint() {
    return Long.toHexString(Digest.of(decision.toString()));
  }
}
