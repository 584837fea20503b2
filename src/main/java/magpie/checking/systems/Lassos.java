package magpie.checking.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import magpie.model.traces.Lasso;

/** Makes lassos easier to read. */
public final class Lassos {
  private Lassos() {}

  /** The same path, without the repetitions that an automaton's states brought in. */
  public static <S> Lasso<S> shortened(Lasso<S> lasso) {
    List<Lasso.Item<S>> cycle = new ArrayList<>(period(lasso.cycle()));
    List<Lasso.Item<S>> prefix = lasso.prefix();
    int shared = 0;
    while (shared < prefix.size()
        && prefix
            .get(prefix.size() - 1 - shared)
            .equals(cycle.get(Math.floorMod(-1 - shared, cycle.size())))) {
      shared++;
    }
    Collections.rotate(cycle, shared);
    return new Lasso<>(List.copyOf(prefix.subList(0, prefix.size() - shared)), cycle);
  }

  private static <T> List<T> period(List<T> items) {
    int size = items.size();
    int length = 1;
    while (size % length != 0
        || !items.subList(length, size).equals(items.subList(0, size - length))) {
      length++;
    }
    return items.subList(0, length);
  }
}
