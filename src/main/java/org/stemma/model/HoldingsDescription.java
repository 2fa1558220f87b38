package org.stemma.model;

import java.util.List;

/**
 * Copies that arrive in a record of their own.
 *
 * @param editionRecord the identifier of the bibliographic record that they belong to
 */
public record HoldingsDescription(
    String editionRecord,
    List<Item> items,
    List<SerialHolding> holdings,
    List<Link> links,
    boolean suppressed)
    implements Description {}
