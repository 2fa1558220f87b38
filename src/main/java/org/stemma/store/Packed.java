package org.stemma.store;

import org.stemma.model.AuthorityDescription;
import org.stemma.model.Codec;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.WorkAuthorityDescription;

/** A description as it is stored. Packing is slow enough to be worth doing on other threads. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are passed on, never compared or changed.
public record Packed(String type, byte[] bytes) {
  public static Packed of(Description description) {
    String type =
        description instanceof EditionDescription
            ? "edition"
            : description instanceof HoldingsDescription
                ? "holdings"
                : description instanceof AuthorityDescription ? "authority" : "work";
    return new Packed(type, Codec.pack(description));
  }

  public Description unpack() {
    return switch (type) {
      case "edition" -> Codec.unpack(bytes, EditionDescription.class);
      case "holdings" -> Codec.unpack(bytes, HoldingsDescription.class);
      case "authority" -> Codec.unpack(bytes, AuthorityDescription.class);
      default -> Codec.unpack(bytes, WorkAuthorityDescription.class);
    };
  }
}
