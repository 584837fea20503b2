package magpie.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import magpie.support.Costs;
import magpie.support.Job;

/**
 * The value of a formula on a lasso, from the definitions of the logics. It uses none of the
 * translations, so it can judge them. Each subformula gets a value at every letter of the lasso.
 */
public final class LassoEvaluator {
  private final LassoWord word;
  private final Job job;
  private final Map<Formula, boolean[]> values = new HashMap<>();
  private final Map<Formula, Spending> spendings = new HashMap<>();

  private LassoEvaluator(LassoWord word, Job job) {
    this.word = word;
    this.job = job;
  }

  /** Whether the word satisfies a formula that has no parameter and no path quantifier. */
  public static boolean holds(Formula formula, LassoWord word, Job job) {
    if (formula.isParametric()) {
      throw new IllegalArgumentException("a formula with parameters has no value on a word");
    }
    // Kappa looks back, so it may differ between the first pass through the loop and later ones.
    int settled = lookBack(formula, word.loopLength(), new HashMap<>());
    return new LassoEvaluator(word.unrolled(settled), job).value(formula)[0];
  }

  private static int lookBack(Formula formula, int loop, Map<Formula, Integer> known) {
    if (!formula.contains(Kind.KAPPA)) {
      return 0;
    }
    Integer steps = known.get(formula);
    if (steps == null) {
      int deepest = 0;
      for (Formula child : formula.children()) {
        deepest = Math.max(deepest, lookBack(child, loop, known));
      }
      // A since has settled once it has seen a whole round of settled operands.
      steps =
          formula.is(Kind.KAPPA)
              ? deepest + 1 + (formula.child(0).is(Kind.SINCE) ? loop : 0)
              : deepest;
      known.put(formula, steps);
    }
    return steps;
  }

  private boolean[] value(Formula formula) {
    boolean[] value = values.get(formula);
    if (value == null) {
      value = evaluate(formula);
      values.put(formula, value);
    }
    return value;
  }

  private boolean[] evaluate(Formula formula) {
    return switch (formula.kind()) {
      case TRUE, FALSE -> where(i -> formula.is(Kind.TRUE));
      case ATOM, TICK -> where(i -> word.letters().get(i).holding().contains(formula));
      case KAPPA -> {
        Formula meter = formula.child(0);
        IntPredicate spent = meter.is(Kind.SINCE) ? since(meter) : spending(meter)::isCostly;
        yield where(i -> i > 0 && spent.test(i - 1));
      }
      case COSTLY -> where(spending(formula.child(0))::isCostly);
      case NOT -> not(value(formula.child(0)));
      case AND -> not(anyIs(false, formula.children()));
      case OR -> anyIs(true, formula.children());
      case IFF -> {
        boolean[] left = value(formula.child(0));
        boolean[] right = value(formula.child(1));
        yield where(i -> left[i] == right[i]);
      }
      case NEXT -> {
        boolean[] operand = value(formula.child(0));
        yield where(i -> operand[word.after(i, formula.number())]);
      }
      case UNTIL -> until(formula.child(0), formula.child(1), formula.constraint());
      case RELEASE ->
          not(
              until(
                  Formula.not(formula.child(0)),
                  Formula.not(formula.child(1)),
                  formula.constraint()));
      case WEAK_UNTIL -> fixpoint(value(formula.child(0)), value(formula.child(1)), true);
      case STRONG_RELEASE ->
          not(fixpoint(not(value(formula.child(0))), not(value(formula.child(1))), true));
      case DIAMOND -> diamond(formula.child(0), value(formula.child(1)), formula.constraint());
      case BOX ->
          not(diamond(formula.child(0), not(value(formula.child(1))), formula.constraint()));
      default -> throw new IllegalArgumentException(formula.kind() + " has no value on a word");
    };
  }

  private boolean[] where(IntPredicate condition) {
    boolean[] value = new boolean[word.length()];
    for (int i = 0; i < value.length; i++) {
      job.charge();
      value[i] = condition.test(i);
    }
    return value;
  }

  private IntPredicate since(Formula meter) {
    boolean[] left = value(meter.child(0));
    boolean[] held = value(meter.child(1)).clone();
    for (int i = 1; i < held.length; i++) {
      held[i] |= left[i] && held[i - 1];
    }
    return i -> held[i];
  }

  private boolean[] not(boolean[] operand) {
    return where(i -> !operand[i]);
  }

  private boolean[] anyIs(boolean wanted, List<Formula> operands) {
    boolean[] found = new boolean[word.length()];
    for (Formula operand : operands) {
      boolean[] value = value(operand);
      for (int i = 0; i < found.length; i++) {
        found[i] |= value[i] == wanted;
      }
      job.spend(found.length);
    }
    return found;
  }

  private boolean[] until(Formula left, Formula right, Formula constraint) {
    return constraint.is(Kind.TRUE)
        ? fixpoint(value(left), value(right), false)
        : diamond(Formula.star(Formula.step(left)), value(right), constraint);
  }

  /** The greatest or least solution of {@code v = right | left & X v}. Two passes reach it. */
  private boolean[] fixpoint(boolean[] left, boolean[] right, boolean greatest) {
    boolean[] value = where(i -> greatest);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = value.length - 1; i >= 0; i--) {
        value[i] = right[i] || (left[i] && value[word.after(i, 1)]);
      }
    }
    return value;
  }

  private boolean[] diamond(Formula expression, boolean[] goal, Formula constraint) {
    Matches matches = new Matches(new ExpressionWalk(expression, this::value), goal, word, job);
    List<Formula> comparisons = new ArrayList<>();
    collectComparisons(constraint, comparisons);
    return where(start -> hasMatch(matches, start, constraint, comparisons));
  }

  /**
   * Meters only grow, so each comparison holds up to some length and fails from there on. Between
   * two such lengths the constraint has one value.
   */
  private boolean hasMatch(
      Matches matches, int start, Formula constraint, List<Formula> comparisons) {
    TreeMap<BigInteger, List<Formula>> failingFrom = new TreeMap<>();
    failingFrom.put(BigInteger.ZERO, new ArrayList<>());
    for (Formula comparison : comparisons) {
      BigInteger length = spending(comparison.child(0)).stepsToExceed(start, comparison.number());
      if (length != null) {
        failingFrom.computeIfAbsent(length, key -> new ArrayList<>()).add(comparison);
      }
    }
    Set<Formula> failing = new HashSet<>();
    for (Map.Entry<BigInteger, List<Formula>> stretch : failingFrom.entrySet()) {
      failing.addAll(stretch.getValue());
      if (isMet(constraint, failing)
          && matches.has(start, stretch.getKey(), failingFrom.higherKey(stretch.getKey()))) {
        return true;
      }
    }
    return false;
  }

  private static void collectComparisons(Formula constraint, List<Formula> comparisons) {
    if (constraint.is(Kind.AT_MOST)) {
      comparisons.add(constraint);
    } else {
      constraint.children().forEach(child -> collectComparisons(child, comparisons));
    }
  }

  private static boolean isMet(Formula constraint, Set<Formula> failing) {
    return switch (constraint.kind()) {
      case TRUE -> true;
      case FALSE -> false;
      case AT_MOST -> !failing.contains(constraint);
      case NOT -> !isMet(constraint.child(0), failing);
      case AND -> constraint.children().stream().allMatch(child -> isMet(child, failing));
      case OR -> constraint.children().stream().anyMatch(child -> isMet(child, failing));
      default -> throw new IllegalArgumentException(constraint.kind() + " is not a constraint");
    };
  }

  private Spending spending(Formula meter) {
    Spending spending = spendings.get(meter);
    if (spending == null) {
      long[] costs = new long[word.length()];
      for (int i = 0; i < costs.length; i++) {
        job.charge();
        costs[i] = meter.is(Kind.COST) ? word.letters().get(i).cost(meter.name()) : count(meter, i);
      }
      spending = new Spending(costs, word.loopStart());
      spendings.put(meter, spending);
    }
    return spending;
  }

  private long count(Formula meter, int index) {
    long sum = 0;
    for (int i = 0; i < meter.children().size(); i++) {
      if (value(meter.child(i))[index]) {
        sum = Costs.add(sum, meter.weight(i));
      }
    }
    return sum;
  }
}
