package magpie.automata.alternating;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Polarity;
import magpie.support.Costs;

/**
 * The constraint of one operator, read as counters: one for each meter, holding what has been
 * spent. A counter stops just above the largest limit it is compared with.
 */
final class Budget {
  /** A truth value that may depend on what is spent later. */
  enum Outlook {
    NEVER,
    OPEN,
    ALWAYS;

    Outlook negated() {
      return this == OPEN ? OPEN : this == NEVER ? ALWAYS : NEVER;
    }
  }

  private final Formula constraint;
  private final List<Formula> meters = new ArrayList<>();
  private final List<Polarity> polarities = new ArrayList<>();
  private final LongArrayList ceilings = new LongArrayList();

  Budget(Formula constraint) {
    this.constraint = constraint;
    collect(constraint, Polarity.POSITIVE);
  }

  private void collect(Formula node, Polarity polarity) {
    if (!node.is(Kind.AT_MOST)) {
      // In negation normal form a negation stands right before a comparison.
      Polarity inner = node.is(Kind.NOT) ? Polarity.NEGATIVE : polarity;
      node.children().forEach(child -> collect(child, inner));
      return;
    }
    long ceiling = Costs.add(node.number(), 1);
    int index = meters.indexOf(node.child(0));
    if (index < 0) {
      meters.add(node.child(0));
      polarities.add(polarity);
      ceilings.add(ceiling);
    } else {
      polarities.set(index, polarity.join(polarities.get(index)));
      ceilings.set(index, Math.max(ceiling, ceilings.getLong(index)));
    }
  }

  List<Formula> meters() {
    return meters;
  }

  long[] nothingSpent() {
    return new long[meters.size()];
  }

  long[] exhausted() {
    return ceilings.toLongArray();
  }

  long add(int meter, long spent, long amount) {
    return Math.min(Costs.add(spent, amount), ceilings.getLong(meter));
  }

  boolean holds(long[] spent) {
    return evaluate(constraint, spent, Outlook.ALWAYS) == Outlook.ALWAYS;
  }

  /** Whether the constraint holds now and whatever is spent later. */
  Outlook outlook(long[] spent) {
    return evaluate(constraint, spent, Outlook.OPEN);
  }

  /** Whether the constraint fails for good after finitely many steps of any word. */
  boolean expires(Predicate<Formula> diverges) {
    long[] spent = exhausted();
    for (int meter = 0; meter < spent.length; meter++) {
      spent[meter] = diverges.test(meters.get(meter)) ? spent[meter] : 0;
    }
    return outlook(spent) == Outlook.NEVER;
  }

  /** How the constraint depends on keeping the meters low that count a formula. */
  Polarity polarityOfSaving(Formula counted) {
    Polarity joined = null;
    for (int meter = 0; meter < meters.size(); meter++) {
      if (meters.get(meter).children().contains(counted)) {
        joined = joined == null ? polarities.get(meter) : joined.join(polarities.get(meter));
      }
    }
    return Objects.requireNonNull(joined);
  }

  /** Whether two different amounts can ever be compared by {@link #permitsNoMore}. */
  boolean isOrdered() {
    return polarities.stream().anyMatch(polarity -> polarity != Polarity.BOTH);
  }

  /**
   * Whether every continuation that the constraint permits after {@code a} it permits after {@code
   * b}.
   */
  boolean permitsNoMore(long[] a, long[] b) {
    for (int meter = 0; meter < a.length; meter++) {
      if (a[meter] != b[meter]
          && polarities.get(meter)
              != (a[meter] > b[meter] ? Polarity.POSITIVE : Polarity.NEGATIVE)) {
        return false;
      }
    }
    return true;
  }

  private Outlook evaluate(Formula node, long[] spent, Outlook withinLimit) {
    return switch (node.kind()) {
      case TRUE -> Outlook.ALWAYS;
      case FALSE -> Outlook.NEVER;
      case AT_MOST ->
          spent[meters.indexOf(node.child(0))] <= node.number() ? withinLimit : Outlook.NEVER;
      case NOT -> evaluate(node.child(0), spent, withinLimit).negated();
      case AND, OR -> {
        Outlook deciding = node.is(Kind.AND) ? Outlook.NEVER : Outlook.ALWAYS;
        Outlook result = deciding.negated();
        for (Formula child : node.children()) {
          Outlook outlook = evaluate(child, spent, withinLimit);
          if (outlook == deciding) {
            yield deciding;
          }
          result = outlook == Outlook.OPEN ? outlook : result;
        }
        yield result;
      }
      default -> throw new IllegalArgumentException("not a constraint: " + node.kind());
    };
  }
}
