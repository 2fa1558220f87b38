package org.stemma.index;

import java.util.List;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;

/**
 * How many copies there are.
 *
 * @param unknown those whose status the library has not reported
 * @param holdings statements of a serial's issues, which are not listed one by one
 */
public record Copies(int total, int onShelf, int unknown, int holdings) {
  public static final Copies NONE = new Copies(0, 0, 0, 0);

  public static Copies of(Manifestation edition) {
    return of(edition.items(), edition.holdings().size());
  }

  public static Copies of(List<Item> items, int holdings) {
    int onShelf = 0;
    int unknown = 0;
    for (Item item : items) {
      onShelf += item.onShelf() ? 1 : 0;
      unknown += item.status() == Item.Status.UNKNOWN ? 1 : 0;
    }
    return new Copies(items.size(), onShelf, unknown, holdings);
  }

  public Copies plus(Copies more) {
    return new Copies(
        total + more.total,
        onShelf + more.onShelf,
        unknown + more.unknown,
        holdings + more.holdings);
  }
}
