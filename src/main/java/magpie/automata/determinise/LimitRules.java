package magpie.automata.determinise;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import magpie.automata.alternating.SyntacticHierarchy;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Polarity;
import magpie.logic.rewrite.Conjuncts;
import magpie.logic.rewrite.NormalForm;
import org.jspecify.annotations.Nullable;

/**
 * Equivalences that lower a formula's alternation by asking what happens in the limit, after
 * Esparza, Rubio and Sickert, "Efficient Normalization of Linear Temporal Logic".
 */
final class LimitRules {
  /** Each use of a rule doubles the formula, so it pays only for a few. */
  private static final int MOST_USES = 4;

  private final NormalForm normal = new NormalForm();
  private final SyntacticHierarchy alternation;

  LimitRules(SyntacticHierarchy alternation) {
    this.alternation = alternation;
  }

  /** An equivalent Boolean combination of simpler formulas, or null if no rule applies. */
  @Nullable Formula simplify(Formula formula) {
    Map<Formula, Polarity> limits = Polarity.of(formula, Kind.UNTIL);
    limits.putAll(Polarity.of(formula, Kind.RELEASE));
    limits
        .keySet()
        .removeIf(node -> !Conjuncts.isRecurrence(node) && !Conjuncts.isPersistence(node));
    limits.remove(formula);
    if (!limits.isEmpty()) {
      Map.Entry<Formula, Polarity> first = limits.entrySet().iterator().next();
      return limits.size() > MOST_USES ? null : pullOut(formula, first.getKey(), first.getValue());
    }
    if (Conjuncts.isRecurrence(formula)) {
      Formula dual = weaken(normal.negation(formula));
      return dual == null ? null : normal.negation(dual);
    }
    return Conjuncts.isPersistence(formula) ? weaken(formula) : null;
  }

  /** A limit formula has one value all along a word. */
  private Formula pullOut(Formula formula, Formula limit, Polarity polarity) {
    Formula ifTrue = formula.rewrite(node -> node.equals(limit) ? Formula.TRUE : node);
    Formula ifFalse = formula.rewrite(node -> node.equals(limit) ? Formula.FALSE : node);
    return normal.of(
        Formula.or(
            Formula.and(limit, ifTrue),
            polarity == Polarity.POSITIVE ? ifFalse : Formula.and(Formula.not(limit), ifFalse)));
  }

  /** Under {@code F G}, an until need not insist on its goal if that recurs, and else is false. */
  private @Nullable Formula weaken(Formula persistence) {
    List<Formula> untils =
        positive(
            persistence,
            node ->
                !node.equals(persistence)
                    && (node.is(Kind.UNTIL) || node.is(Kind.STRONG_RELEASE))
                    && (node.constraint().is(Kind.TRUE) || node.constraint().is(Kind.AT_MOST))
                    && alternation.canLast(node));
    if (untils.isEmpty() || untils.size() > MOST_USES) {
      return null;
    }
    Formula until = untils.get(0);
    Formula goal = until.is(Kind.UNTIL) ? until.child(1) : Formula.and(until.children());
    Formula weak =
        Formula.and(
            Formula.weakUntil(until.child(until.is(Kind.UNTIL) ? 0 : 1), goal),
            Formula.release(goal, Formula.FALSE, Formula.not(until.constraint())));
    return normal.of(
        Formula.and(
            replace(persistence, until, weak),
            Formula.or(Formula.recurring(goal), replace(persistence, until, Formula.FALSE))));
  }

  /** The wanted subformulas that occur positively, outer ones first. */
  private static List<Formula> positive(Formula formula, Predicate<Formula> wanted) {
    Set<Formula> found = new LinkedHashSet<>();
    Polarity.replace(
        formula,
        (node, polarity) -> {
          if (polarity == Polarity.POSITIVE && wanted.test(node)) {
            found.add(node);
          }
          return node;
        });
    return List.copyOf(found);
  }

  private static Formula replace(Formula formula, Formula old, Formula replacement) {
    return Polarity.replace(
        formula,
        (node, polarity) -> polarity == Polarity.POSITIVE && node.equals(old) ? replacement : node);
  }
}
