package magpie.checking.bounds;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import magpie.checking.BuchiProduct;
import magpie.checking.PathSearch;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.logic.rewrite.Conjuncts;
import magpie.logic.rewrite.NormalForm;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * The violations of a formula whose one free bound a single watch can measure. The automaton does
 * not count: it guesses where the watch is set, and {@link CounterBuchiEmptiness} holds it to that.
 * So the work does not depend on how large the costs and the bound are.
 */
public abstract class TimedViolations {
  /** Colours 0 and 1 are those of {@link PathSearch}. */
  static final Formula SET = Formula.tick(Formula.STEPS, 2);

  private final TransitionSystem system;
  final BuchiProduct product;
  private final CounterBuchiEmptiness reserves;

  TimedViolations(TransitionSystem system, BuchiProduct product, IntPredicate adding, Job job) {
    this.system = system;
    this.product = product;
    product.explore(Long.MAX_VALUE);
    reserves = new CounterBuchiEmptiness(product, adding, job);
  }

  /** Null unless one operator has the free bound, and one watch serves all its instances. */
  public static @Nullable TimedViolations of(TransitionSystem system, Formula formula, Job job) {
    Formula violation = new NormalForm().negation(formula);
    List<Formula> bounded =
        Stream.of(Kind.UNTIL, Kind.RELEASE, Kind.DIAMOND, Kind.BOX)
            .flatMap(kind -> violation.find(kind).stream())
            .filter(node -> node.constraint().isParametric())
            .toList();
    if (bounded.size() != 1
        || violation.find(Kind.NEXT).stream().anyMatch(next -> Enclosure.exceeds(next, 0))) {
      return null;
    }
    Formula operator = bounded.get(0);
    Formula constraint = operator.constraint();
    boolean upper = constraint.is(Kind.AT_MOST);
    Formula bound = constraint.is(Kind.NOT) ? constraint.child(0) : constraint;
    if (!Parameters.isFree(bound)
        || Polarity.of(violation, operator.kind()).get(operator) != Polarity.POSITIVE) {
      return null;
    }
    // Of two instances of a release the later one ends last, and two of an until can end together.
    boolean instancesMerge = upper && (operator.is(Kind.RELEASE) || operator.is(Kind.UNTIL));
    if (!instancesMerge && !runsOneAtATime(operator, violation)) {
      return null;
    }
    boolean eventuality = operator.is(Kind.UNTIL) || operator.is(Kind.DIAMOND);
    if (eventuality != upper) {
      return GrowingViolations.of(system, violation, operator, bound, job);
    }
    return upper ? ShrinkingViolations.of(system, violation, bound, job) : null;
  }

  /**
   * Whether the context needs the operator at one position, or at positions as far apart as any.
   */
  private static boolean runsOneAtATime(Formula operator, Formula context) {
    Formula node = context;
    boolean recurring = false;
    while (!node.equals(operator)) {
      List<Formula> holders = node.children().stream().filter(Formula::isParametric).toList();
      boolean once =
          switch (node.kind()) {
            case AND, OR, NEXT -> true;
            case UNTIL, DIAMOND -> node.child(1).isParametric();
            default -> !recurring && Conjuncts.isRecurrence(node);
          };
      if (!once || holders.size() != 1) {
        return false;
      }
      recurring |= node.is(Kind.RELEASE);
      node = holders.get(0);
    }
    return true;
  }

  /** The formula with a bound that lasts until the first step with the tick. */
  static Formula endingAt(Formula tick, Formula formula, Formula bound) {
    Formula untilTick = Formula.atMost(Formula.count(List.of(tick), 1), 0);
    return formula.rewrite(node -> node.equals(bound) ? untilTick : node);
  }

  abstract CounterBuchiEmptiness.Rule rule(long bound);

  public final boolean exist(long bound) {
    return reserves.hasPath(rule(bound));
  }

  /** One of them, which must exist. A loop in it is to be repeated once more than the bound. */
  public final Trace example(long bound) {
    return system.trace(reserves.path(rule(bound), bound));
  }
}
