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
      case "edition" -> Values.unpack(bytes, EditionDescription.class);
      case "holdings" -> Values.unpack(bytes, HoldingsDescription.class);
      case "authority" -> Values.unpack(bytes, AuthorityDescription.class);
      default -> Values.unpack(bytes, WorkAuthorityDescription.class);
    };
  }
}
