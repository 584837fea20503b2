package magpie.play.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import magpie.formats.text.DisplayName;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.play.monitor.StepTerm.Action;
import magpie.play.monitor.WatchedOperator.Bound;
import magpie.play.monitor.WatchedOperator.Sort;

/**
 * Expands formulas into {@link StepTerm}s. Every temporal operator is read as a diamond or a box of
 * LDL: on a finite play {@code f U g} and {@code f W g} are both {@code <f*> g}.
 */
final class FormulaExpansion {
  private static final int LONGEST_TEXT = 50;

  final Numbering<String> functions = new Numbering<>();
  final PresentFormulas conditions = new PresentFormulas(functions);
  final List<StepTerm> terms = new ArrayList<>();
  final List<WatchedOperator> operators = new ArrayList<>();
  final List<Bound> bounds = new ArrayList<>();

  private record Signed(Formula formula, boolean sign) {}

  private final Map<Signed, Integer> expanded = new HashMap<>();
  private final UserTerms vocabulary;

  FormulaExpansion(UserTerms vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The term of a formula, or else of its negation, with operators that no earlier term has. */
  int apart(Formula formula, boolean sign) {
    expanded.clear();
    return of(formula, sign);
  }

  private int of(Formula formula, boolean sign) {
    Signed key = new Signed(formula, sign);
    Integer term = expanded.get(key);
    if (term == null) {
      term = expand(formula, sign);
      expanded.put(key, term);
    }
    return term;
  }

  private int expand(Formula node, boolean sign) {
    if (node.isPropositional()) {
      return add(
          Action.HOLDS, conditions.placeOf(vocabulary.resolved(sign ? node : Formula.not(node))));
    }
    return switch (node.kind()) {
      case NOT -> of(node.child(0), !sign);
      case AND, OR ->
          junction(
              node.is(Kind.AND) == sign,
              node.children().stream().mapToInt(child -> of(child, sign)).toArray());
      case IFF ->
          junction(
              true,
              junction(false, of(node.child(0), false), of(node.child(1), sign)),
              junction(false, of(node.child(0), true), of(node.child(1), !sign)));
      case NEXT -> {
        Formula exactly =
            Formula.and(
                Formula.atMost(Formula.STEPS, node.number()),
                Formula.not(Formula.atMost(Formula.STEPS, node.number() - 1)));
        yield new OperatorExpansion(node, sign, true)
            .start(whilst(Formula.TRUE), node.child(0), exactly);
      }
      case UNTIL, WEAK_UNTIL ->
          new OperatorExpansion(node, sign, sign)
              .start(whilst(node.child(0)), node.child(1), node.constraint());
      case RELEASE, STRONG_RELEASE ->
          new OperatorExpansion(node, sign, !sign)
              .start(whilst(Formula.not(node.child(0))), node.child(1), node.constraint());
      case DIAMOND, BOX ->
          new OperatorExpansion(node, sign, node.is(Kind.DIAMOND) == sign)
              .start(node.child(0), node.child(1), node.constraint());
      default -> throw new IllegalArgumentException(node.kind() + " has no value on a play");
    };
  }

  private static Formula whilst(Formula holding) {
    return Formula.star(Formula.step(holding));
  }

  /** Whether a formula, or else its negation, asks its second child of every position. */
  static boolean isInvariant(Formula node, boolean sign) {
    Formula anything = whilst(Formula.TRUE);
    return switch (node.kind()) {
      case UNTIL, RELEASE -> sign ? node.isAlways() : node.isEventually();
      case DIAMOND, BOX ->
          node.is(Kind.BOX) == sign
              && node.child(0).equals(anything)
              && node.constraint().is(Kind.TRUE);
      default -> false;
    };
  }

  private int junction(boolean all, int... operands) {
    return add(all ? Action.ALL : Action.ANY, 0, operands);
  }

  private int add(Action action, int index, int... operands) {
    terms.add(new StepTerm(action, index, 0, operands));
    return terms.size() - 1;
  }

  /** The expansion of one operator, which asks for some match of an expression, or for all. */
  private final class OperatorExpansion {
    private final Formula node;
    private final boolean sign;
    private final boolean some;
    private final List<Bound> own = new ArrayList<>();
    private final Map<Signed, Integer> tests = new HashMap<>();
    private final Map<Formula, Integer> emptyMatches = new HashMap<>();

    /** Whether a longer match could still meet the constraint; negated in a box. */
    private int worthGoingOn;

    OperatorExpansion(Formula node, boolean sign, boolean some) {
      this.node = node;
      this.sign = sign;
      this.some = some;
    }

    int start(Formula expression, Formula goal, Formula constraint) {
      int met = constraint(constraint, true, false);
      worthGoingOn = constraint(constraint, true, true);
      int end = then(met, of(goal, sign));
      int body = either(then(empty(expression), end), longer(expression, end));
      String text = vocabulary.text(sign ? node : Formula.not(node));
      operators.add(new WatchedOperator(DisplayName.clipped(text, LONGEST_TEXT), sort(), own));
      return add(Action.START, operators.size() - 1, body);
    }

    private Sort sort() {
      boolean eventuality =
          switch (node.kind()) {
            case NEXT -> false;
            case WEAK_UNTIL, STRONG_RELEASE -> !some;
            default -> some;
          };
      if (eventuality) {
        return node.constraint().is(Kind.AT_MOST) ? Sort.DEADLINE : Sort.EVENTUALITY;
      }
      return isInvariant(node, sign) || vocabulary.isUnwritten(node) ? Sort.SILENT : Sort.SAFETY;
    }

    /** A conjunction in a diamond, and its dual in a box. */
    private int then(int... operands) {
      return junction(some, operands);
    }

    private int either(int... operands) {
      return junction(!some, operands);
    }

    /**
     * The constraint or its negation, which a box negates once more.
     *
     * @param hopeful whether to take for granted what more spending would bring about
     */
    private int constraint(Formula constraint, boolean positive, boolean hopeful) {
      return switch (constraint.kind()) {
        case NOT -> constraint(constraint.child(0), !positive, hopeful);
        case AT_MOST -> hopeful && !positive ? then() : comparison(constraint, positive == some);
        case TRUE, FALSE, AND, OR -> {
          int[] operands =
              constraint.children().stream()
                  .mapToInt(child -> constraint(child, positive, hopeful))
                  .toArray();
          boolean conjunction = constraint.is(Kind.TRUE) || constraint.is(Kind.AND);
          yield conjunction == positive ? then(operands) : either(operands);
        }
        default -> throw new IllegalArgumentException(constraint.kind() + " is no constraint");
      };
    }

    private int comparison(Formula atMost, boolean upper) {
      return tests.computeIfAbsent(
          new Signed(atMost, upper),
          key -> {
            Formula meter = vocabulary.resolved(atMost.child(0));
            int function = meter.is(Kind.COST) ? functions.number(meter.name()) : -1;
            String unit = node.is(Kind.NEXT) ? "" : vocabulary.unit(atMost.child(0));
            Bound bound = new Bound(bounds.size(), atMost, unit, function, upper);
            bounds.add(bound);
            own.add(bound);
            return add(upper ? Action.WITHIN : Action.BEYOND, own.size() - 1);
          });
    }

    /** That the expression matches here without reading a letter. */
    private int empty(Formula expression) {
      Integer term = emptyMatches.get(expression);
      if (term == null) {
        term =
            switch (expression.kind()) {
              case STEP -> either();
              case STAR -> then();
              case TEST -> of(expression.child(0), some);
              case SEQUENCE -> then(expression.children().stream().mapToInt(this::empty).toArray());
              default -> either(expression.children().stream().mapToInt(this::empty).toArray());
            };
        emptyMatches.put(expression, term);
      }
      return term;
    }

    /** That the expression matches one letter or more, after which the rest holds. */
    private int longer(Formula expression, int rest) {
      return switch (expression.kind()) {
        case TEST -> either();
        case STEP -> then(of(expression.child(0), some), later(rest));
        case STAR -> {
          int[] options = {rest, rest};
          options[1] = longer(expression.child(0), either(options));
          yield options[1];
        }
        case SEQUENCE -> longerSequence(expression.children(), rest);
        default ->
            either(expression.children().stream().mapToInt(part -> longer(part, rest)).toArray());
      };
    }

    private int longerSequence(List<Formula> parts, int rest) {
      int tail = rest;
      int longerTail = either();
      for (int i = parts.size() - 1; i >= 0; i--) {
        int skipped = empty(parts.get(i));
        int longer = longer(parts.get(i), tail);
        longerTail = either(longer, then(skipped, longerTail));
        tail = either(longer, then(skipped, tail));
      }
      return longerTail;
    }

    /** A counted formula may have a future, so each is a case split, and not a plain sum. */
    private int later(int rest) {
      int term = then(worthGoingOn, add(Action.LATER, 0, rest));
      for (int index = 0; index < own.size(); index++) {
        Formula written = own.get(index).comparison().child(0);
        Formula meter = written.is(Kind.COST) ? vocabulary.resolved(written) : written;
        for (int i = 0; i < meter.children().size(); i++) {
          terms.add(new StepTerm(Action.SPEND, index, meter.weight(i), term));
          int spending = terms.size() - 1;
          term =
              junction(
                  true,
                  junction(false, of(meter.child(i), false), spending),
                  junction(false, of(meter.child(i), true), term));
        }
      }
      return term;
    }
  }
}
