package magpie.support;

import java.util.List;
import java.util.function.BiPredicate;

/** Lists in which no item makes another needless. */
public final class Dominance {
  private Dominance() {}

  /** Adds an item unless an earlier one covers it, and drops those that it covers. */
  public static <T> void add(T item, List<T> items, BiPredicate<T, T> covers) {
    for (T earlier : items) {
      if (covers.test(earlier, item)) {
        return;
      }
    }
    items.removeIf(earlier -> covers.test(item, earlier));
    items.add(item);
  }
}
