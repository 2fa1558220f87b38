package org.stemma.model;

import java.util.List;
import org.stemma.annotation.Internal;

/**
 * Copies that arrive in a record of their own.
 *
 * @param editionRecord the identifier of the bibliographic record that they belong to
 * @param hidesCopies whether the record has copies that readers must not see
 */
public record HoldingsDescription(
    String editionRecord,
    List<Item> items,
    List<SerialHolding> holdings,
    List<Link> links,
    boolean suppressed,
    @Internal boolean hidesCopies)
    implements Description {

  @Internal
  public HoldingsDescription {}

  public HoldingsDescription(
      String editionRecord,
      List<Item> items,
      List<SerialHolding> holdings,
      List<Link> links,
      boolean suppressed) {
    this(editionRecord, items, holdings, links, suppressed, false);
  }
}
