package magpie.model.traces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import magpie.support.Costs;

/**
 * A prefix and then a cycle for ever, either of which may hold loops to pump.
 *
 * @param <S> a step: an edge of an arena, or the set of signals that are true
 */
public record Lasso<S>(List<Item<S>> prefix, List<Item<S>> cycle) {

  /** A step, or a loop of items. */
  public sealed interface Item<S> {}

  /** One step. */
  public record Step<S>(S value) implements Item<S> {}

  /** A loop. Repeated k + 1 times each, a counterexample's loops defeat the bound k. */
  public record Repeat<S>(List<Item<S>> body) implements Item<S> {}

  /** The steps of some items with each loop taken this many times. */
  public static <S> List<S> unroll(List<Item<S>> items, int times) {
    List<S> steps = new ArrayList<>();
    for (Item<S> item : items) {
      if (item instanceof Step<S> step) {
        steps.add(step.value());
      } else if (item instanceof Repeat<S> loop) {
        Collections.nCopies(times, unroll(loop.body(), times)).forEach(steps::addAll);
      }
    }
    return steps;
  }

  /** How many steps that would be, saturating. */
  public static <S> long length(List<Item<S>> items, long times) {
    long length = 0;
    for (Item<S> item : items) {
      length =
          Costs.add(
              length,
              item instanceof Repeat<S> loop
                  ? Costs.multiply(times, length(loop.body(), times))
                  : 1);
    }
    return length;
  }

  /** How deep loops nest: 0 without any, and above 1 only with several cost functions. */
  public int loopDepth() {
    return Math.max(loopDepth(prefix), loopDepth(cycle));
  }

  private static <S> int loopDepth(List<Item<S>> items) {
    int depth = 0;
    for (Item<S> item : items) {
      if (item instanceof Repeat<S> loop) {
        depth = Math.max(depth, 1 + loopDepth(loop.body()));
      }
    }
    return depth;
  }

  public <T> Lasso<T> map(Function<S, T> function) {
    return new Lasso<>(map(prefix, function), map(cycle, function));
  }

  private static <S, T> List<Item<T>> map(List<Item<S>> items, Function<S, T> function) {
    List<Item<T>> mapped = new ArrayList<>();
    for (Item<S> item : items) {
      if (item instanceof Step<S> step) {
        mapped.add(new Step<>(function.apply(step.value())));
      } else if (item instanceof Repeat<S> loop) {
        mapped.add(new Repeat<>(map(loop.body(), function)));
      }
    }
    return mapped;
  }

  /** The same path, without the repetitions that an automaton's states brought in. */
  public Lasso<S> shortened() {
    List<Item<S>> round = new ArrayList<>(period(cycle));
    int shared = 0;
    while (shared < prefix.size()
        && prefix
            .get(prefix.size() - 1 - shared)
            .equals(round.get(Math.floorMod(-1 - shared, round.size())))) {
      shared++;
    }
    Collections.rotate(round, shared);
    return new Lasso<>(List.copyOf(prefix.subList(0, prefix.size() - shared)), round);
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
