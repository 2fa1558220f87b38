package org.stemma.index;

import java.util.List;
import org.stemma.model.Item;

/**
 * How many copies there are.
 *
 * @param unknown those whose status the library has not reported
 */
public record Copies(int total, int onShelf, int unknown) {
  static Copies of(List<Item> items) {
    int onShelf = 0;
    int unknown = 0;
    for (Item item : items) {
      onShelf += item.onShelf() ? 1 : 0;
      unknown += item.status() == Item.Status.UNKNOWN ? 1 : 0;
    }
    return new Copies(items.size(), onShelf, unknown);
  }

  Copies plus(Copies more) {
    return new Copies(total + more.total, onShelf + more.onShelf, unknown + more.unknown);
  }
}
