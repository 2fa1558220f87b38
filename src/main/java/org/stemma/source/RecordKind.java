package org.stemma.source;

import org.stemma.model.Coded;

/** Libraries number each kind of record on its own, so the kind is part of a record's identity. */
public enum RecordKind implements Coded {
  BIBLIOGRAPHIC,
  HOLDINGS,
  AUTHORITY
}
