package magpie.checking.circuits;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.past.Past;
import magpie.logic.rewrite.Conjuncts;

/**
 * The symbolic tableau of LTL with a past (Clarke, Grumberg and Hamaguchi, "Another Look at LTL
 * Model Checking"). A variable of the state guesses whether a temporal subformula holds there, so
 * the size is linear however many eventualities there are. Only a guess that helps the formula must
 * come true, which keeps sets of states monotone in the guesses.
 */
final class Tableau {
  /** A longer run of nexts is left to an automaton, which counts in binary. */
  private static final int LONGEST_NEXT = 64;

  private final StepVariables variables;
  private final Diagrams bdds;
  private final ToIntFunction<Formula> atoms;
  private final Map<Formula, Integer> values = new HashMap<>();
  private final Map<Formula, Integer> guesses = new HashMap<>();
  private final Map<Formula, Integer> claims = new HashMap<>();

  /** True in the first state only. */
  private final int first;

  /** Whether no caller holds a diagram that is not kept, so that the order may change. */
  private boolean reserving;

  /**
   * A subformula in a positive or a negative position.
   *
   * @param lasting whether a path may need it infinitely often
   */
  private record Occurrence(Formula node, boolean positive, boolean lasting) {
    Occurrence of(Formula operand) {
      return new Occurrence(operand, positive, lasting);
    }

    Occurrence forEver() {
      return new Occurrence(node, positive, true);
    }
  }

  Tableau(StepVariables variables, ToIntFunction<Formula> atoms) {
    this.variables = variables;
    this.atoms = atoms;
    bdds = variables.bdds;
    first = variables.ofState();
  }

  static boolean canRead(Formula formula) {
    return !formula.contains(Kind.AT_MOST)
        && !formula.contains(Kind.DIAMOND)
        && !formula.contains(Kind.BOX)
        && formula.find(Kind.NEXT).stream().allMatch(next -> next.number() <= LONGEST_NEXT)
        && formula.find(Kind.UNTIL).stream().allMatch(Tableau::isUnconstrained)
        && formula.find(Kind.RELEASE).stream().allMatch(Tableau::isUnconstrained);
  }

  private static boolean isUnconstrained(Formula node) {
    return node.constraint().is(Kind.TRUE);
  }

  /** Makes the variables that {@link #require} will need, each near those that it depends on. */
  void reserve(Formula formula, Set<Formula> seen) {
    reserving = true;
    prepare(demanded(formula), seen);
    reserving = false;
  }

  private void prepare(Formula formula, Set<Formula> seen) {
    if (!seen.add(formula)) {
      return;
    }
    switch (formula.kind()) {
      case COUNT, STEP, TEST, SEQUENCE, CHOICE, STAR ->
          formula.children().forEach(child -> prepare(child, seen));
      default -> {
        if (canRead(formula)) {
          valueOf(formula);
        } else {
          formula.children().forEach(child -> prepare(child, seen));
        }
      }
    }
  }

  /** The steps at whose start the formula holds, if the guesses are right. */
  int valueOf(Formula node) {
    return meaning(node, false);
  }

  /**
   * The value of a formula, or its claim: the same without a look at the next state. A next is thus
   * pushed down to the signals, and many formulas share few variables.
   */
  private int meaning(Formula node, boolean asClaim) {
    Map<Formula, Integer> known = asClaim ? claims : values;
    Integer meaning = known.get(node);
    if (meaning == null) {
      meaning = variables.keep(expand(node, asClaim));
      known.put(node, meaning);
    }
    return meaning;
  }

  private int expand(Formula node, boolean asClaim) {
    return switch (node.kind()) {
      case TRUE, FALSE -> Diagrams.constant(node.is(Kind.TRUE));
      case ATOM, TICK -> asClaim ? valueOf(node) : atoms.applyAsInt(node);
      case KAPPA -> guess(node);
      case COSTLY -> meaning(Past.spends(node.child(0)), asClaim);
      case NOT -> bdds.not(meaning(node.child(0), asClaim));
      case IFF -> bdds.iff(meaning(node.child(0), asClaim), meaning(node.child(1), asClaim));
      case AND, OR -> junction(node, asClaim);
      case NEXT -> {
        int value = variables.next(meaning(later(node), true));
        yield asClaim ? guess(node) : value;
      }
      case UNTIL, WEAK_UNTIL, RELEASE, STRONG_RELEASE -> {
        // The guess comes straight after the signals that only it reads.
        boolean leftFirst = !node.child(0).isPropositional();
        valueOf(node.child(leftFirst ? 0 : 1));
        valueOf(node.child(leftFirst ? 1 : 0));
        yield guess(node);
      }
      default -> throw new IllegalArgumentException("not plain LTL: " + node.kind());
    };
  }

  private static Formula later(Formula next) {
    return Formula.next(next.number() - 1, next.child(0));
  }

  private int junction(Formula node, boolean asClaim) {
    int[] operands = node.children().stream().mapToInt(child -> meaning(child, asClaim)).toArray();
    int value = Diagrams.constant(node.is(Kind.AND));
    for (int i = operands.length - 1; i >= 0; i--) {
      value = node.is(Kind.AND) ? bdds.and(operands[i], value) : bdds.or(operands[i], value);
      if (reserving) {
        bdds.tidy(value);
      }
    }
    return value;
  }

  private int guess(Formula node) {
    return guesses.computeIfAbsent(node, fresh -> variables.ofState());
  }

  /** Adds what makes a fair path satisfy all of some formulas. */
  void require(List<Formula> formulas, PathConditions all) {
    Demands demands = new Demands(all);
    for (Formula formula : formulas) {
      Formula body = demanded(formula);
      // What must always hold, or again and again, needs no guess.
      if (Conjuncts.isRecurrence(formula)) {
        all.recur(valueOf(body));
      } else if (formula.isAlways()) {
        all.constrain(valueOf(body));
      } else if (isFixpoint(formula)) {
        all.start(valueOf(formula));
      } else {
        all.start(first);
        all.endIn(bdds.not(first));
        all.constrain(bdds.implication(first, valueOf(formula)));
      }
      demands.check(new Occurrence(body, true, formula.isAlways()), false);
      all.endIn(formula.isAlways() ? Diagrams.TRUE : inTheEnd(formula, new HashMap<>()));
    }
    demands.passing.removeAll(demands.lasting);
    demands.passing.forEach(node -> all.endIn(bdds.not(guess(node))));
  }

  private static boolean isFixpoint(Formula node) {
    return switch (node.kind()) {
      case UNTIL, WEAK_UNTIL, RELEASE, STRONG_RELEASE -> true;
      default -> false;
    };
  }

  /** What {@link #require} looks at in a formula. */
  private static Formula demanded(Formula formula) {
    Formula body = formula.isAlways() ? formula.child(1) : formula;
    return Conjuncts.isRecurrence(formula) ? body.child(1) : body;
  }

  /** Guesses that are right from some point on, if the formula holds anywhere. */
  private int inTheEnd(Formula node, Map<Formula, Integer> known) {
    Integer end = known.get(node);
    if (end == null) {
      end =
          switch (node.kind()) {
            case AND, OR ->
                node.children().stream()
                    .mapToInt(child -> inTheEnd(child, known))
                    .reduce(node.is(Kind.AND) ? bdds::and : bdds::or)
                    .orElseThrow();
            case NEXT -> inTheEnd(node.child(0), known);
            case UNTIL -> inTheEnd(node.child(1), known);
            default -> node.isAlways() ? guess(node) : Diagrams.TRUE;
          };
      known.put(node, end);
    }
    return end;
  }

  /** Ties the guesses of some formulas to what they guess. */
  private final class Demands {
    private final PathConditions all;
    private final Set<Occurrence> seenValues = new HashSet<>();
    private final Set<Occurrence> seenClaims = new HashSet<>();

    /** Guesses that some occurrence needs only finitely often. */
    private final Set<Formula> passing = new LinkedHashSet<>();

    private final Set<Formula> lasting = new HashSet<>();

    Demands(PathConditions all) {
      this.all = all;
    }

    void check(Occurrence at, boolean asClaim) {
      if (!(asClaim ? seenClaims : seenValues).add(at)) {
        return;
      }
      Formula node = at.node();
      switch (node.kind()) {
        case NOT -> check(new Occurrence(node.child(0), !at.positive(), true), asClaim);
        case AND, OR -> node.children().forEach(child -> check(at.of(child), asClaim));
        case IFF -> {
          node.children().forEach(child -> check(new Occurrence(child, true, true), asClaim));
          node.children().forEach(child -> check(new Occurrence(child, false, true), asClaim));
        }
        case COSTLY -> check(at.of(Past.spends(node.child(0))), asClaim);
        case KAPPA -> {
          Formula spends = Past.spends(node.child(0));
          all.start(bdds.not(guess(node)));
          all.constrain(bdds.iff(variables.next(guess(node)), valueOf(spends)));
          check(at.of(spends).forEver(), false);
        }
        case NEXT -> {
          if (asClaim) {
            tie(at, valueOf(node));
          }
          check(at.of(later(node)), true);
        }
        case UNTIL, STRONG_RELEASE -> unroll(at, at.positive());
        case RELEASE, WEAK_UNTIL -> {
          if (at.positive() && Conjuncts.isRecurrence(node)) {
            // The eventuality inside needs no guess of its own.
            tie(at.forEver(), variables.next(guess(node)));
            all.recur(bdds.implication(guess(node), valueOf(demanded(node))));
            check(at.of(demanded(node)).forEver(), false);
          } else {
            unroll(at.forEver(), !at.positive());
          }
        }
        default -> {}
      }
    }

    private void unroll(Occurrence at, boolean mustSettle) {
      Formula node = at.node();
      int left = valueOf(node.child(0));
      int right = valueOf(node.child(1));
      int again = variables.next(guess(node));
      tie(
          at,
          node.is(Kind.UNTIL) || node.is(Kind.WEAK_UNTIL)
              ? bdds.or(right, bdds.and(left, again))
              : bdds.and(right, bdds.or(left, again)));
      if (mustSettle) {
        all.settle(settled(node, left, right));
      }
      node.children().forEach(child -> check(at.of(child), false));
    }

    private void tie(Occurrence at, int value) {
      int guess = guess(at.node());
      all.constrain(
          at.positive() ? bdds.implication(guess, value) : bdds.implication(value, guess));
      (at.lasting() ? lasting : passing).add(at.node());
    }

    /** The steps on which nothing is put off. */
    private int settled(Formula node, int left, int right) {
      return switch (node.kind()) {
        case UNTIL -> bdds.implication(guess(node), right);
        case STRONG_RELEASE -> bdds.implication(guess(node), left);
        case RELEASE -> bdds.implication(right, guess(node));
        default -> bdds.implication(left, guess(node));
      };
    }
  }
}
