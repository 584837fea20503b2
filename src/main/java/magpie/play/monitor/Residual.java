package magpie.play.monitor;

import java.util.ArrayList;
import java.util.List;
import magpie.support.Dominance;

/**
 * What is left of a formula: in each clause, one of the obligations must be met. No clause implies
 * another, so of several open requests only the most expensive stays.
 */
record Residual(List<List<Obligation>> all) {
  static final Residual TRUE = new Residual(List.of());
  static final Residual FALSE = new Residual(List.of(List.of()));

  /** This many are compared in a moment, so that a play never hangs on a formula. */
  private static final int MOST = 1000;

  /** There would be more than {@link #MOST} clauses. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static Residual of(Obligation obligation) {
    return new Residual(List.of(List.of(obligation)));
  }

  boolean isTrue() {
    return all.isEmpty();
  }

  boolean isFalse() {
    return all.size() == 1 && all.get(0).isEmpty();
  }

  Residual and(Residual other, Rules rules) {
    if (isTrue() || other.isTrue()) {
      return isTrue() ? other : this;
    }
    requireFew(all.size() + other.all.size());
    List<List<Obligation>> both = new ArrayList<>(all);
    for (List<Obligation> clause : other.all) {
      Dominance.add(clause, both, (a, b) -> implies(a, b, rules));
    }
    return new Residual(both);
  }

  Residual or(Residual other, Rules rules) {
    if (isFalse() || other.isFalse()) {
      return isFalse() ? other : this;
    }
    requireFew(all.size() * other.all.size());
    List<List<Obligation>> product = new ArrayList<>();
    for (List<Obligation> left : all) {
      for (List<Obligation> right : other.all) {
        List<Obligation> clause = new ArrayList<>(left);
        for (Obligation obligation : right) {
          Dominance.add(obligation, clause, (a, b) -> b.implies(a, rules));
        }
        requireFew(clause.size());
        Dominance.add(clause, product, (a, b) -> implies(a, b, rules));
      }
    }
    return new Residual(product);
  }

  private static boolean implies(List<Obligation> clause, List<Obligation> other, Rules rules) {
    return clause.stream().allMatch(a -> other.stream().anyMatch(b -> a.implies(b, rules)));
  }

  private static void requireFew(int count) {
    if (count > MOST) {
      throw new TooMany();
    }
  }
}
