package magpie.automata;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.rewrite.NormalForm;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** A position of a word and the step that leaves it; what it leaves open is a variable. */
public final class Letter {
  private final Alphabet alphabet;
  private final int number;
  private final @Nullable Set<String> propositions;
  private final Map<String, Long> costs;
  private final Map<Formula, Integer> known = new HashMap<>();

  Letter(
      Alphabet alphabet, int number, @Nullable Set<String> propositions, Map<String, Long> costs) {
    this.alphabet = alphabet;
    this.number = number;
    this.propositions = propositions;
    this.costs = costs;
  }

  /**
   * A letter of an alphabet of its own, to make diagrams of conditions. Atoms become variables in
   * the order in which they are met, which keeps those that are compared with each other close.
   */
  public static Letter open(Job job) {
    return Alphabet.over(List.of(), job).openLetter();
  }

  public Diagrams diagrams() {
    return alphabet.diagrams();
  }

  /** The name of the atom that a variable stands for. */
  public String atom(int variable) {
    return alphabet.atoms().get(variable).name();
  }

  void fix(Formula atom, boolean value) {
    known.put(atom, Diagrams.constant(value));
  }

  /** A key for caches of what some state does on this letter. */
  public long key(int state) {
    return (long) number << 32 | state;
  }

  public long cost(String name) {
    return Alphabet.isClock(name) ? 1 : Objects.requireNonNull(costs.get(name), name);
  }

  /** The BDD of a propositional formula without {@code kappa}. */
  public int holds(Formula formula) {
    Integer result = known.get(formula);
    if (result == null) {
      result = evaluate(formula);
      known.put(formula, result);
    }
    return result;
  }

  private int evaluate(Formula formula) {
    Diagrams diagrams = alphabet.diagrams();
    return switch (formula.kind()) {
      case TRUE, FALSE -> Diagrams.constant(formula.is(Kind.TRUE));
      case ATOM ->
          propositions == null
              ? variable(formula)
              : Diagrams.constant(propositions.contains(formula.name()));
      // Only a costly edge needs a choice: a change on a free edge could as well wait for the next.
      case TICK ->
          propositions == null
              ? variable(formula)
              : diagrams.and(holds(Formula.costly(formula.child(0))), variable(formula));
      case COSTLY -> costly(formula);
      case NOT -> diagrams.not(holds(formula.child(0)));
      case IFF -> diagrams.iff(holds(formula.child(0)), holds(formula.child(1)));
      case AND, OR -> junction(formula);
      default -> throw new IllegalArgumentException("not propositional: " + formula.kind());
    };
  }

  private int costly(Formula formula) {
    Formula meter = formula.child(0);
    if (meter.is(Kind.COUNT)) {
      return holds(NormalForm.anyCounted(meter));
    }
    return propositions == null ? variable(formula) : Diagrams.constant(cost(meter.name()) > 0);
  }

  private int junction(Formula formula) {
    Diagrams diagrams = alphabet.diagrams();
    int[] operands = new int[formula.children().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = holds(formula.child(i));
    }
    // Later operands tend to have later variables, and building upwards is linear.
    int result = Diagrams.constant(formula.is(Kind.AND));
    for (int i = operands.length - 1; i >= 0; i--) {
      result =
          formula.is(Kind.AND)
              ? diagrams.and(operands[i], result)
              : diagrams.or(operands[i], result);
    }
    return result;
  }

  private int variable(Formula atom) {
    return alphabet.diagrams().literal(alphabet.variable(atom));
  }
}
