package magpie.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Statement.Role;
import magpie.support.InputError;
import magpie.support.Position;
import org.jspecify.annotations.Nullable;

/**
 * What the user wrote: all assumptions imply all guarantees. Names in it are not yet checked
 * against an arena or the signals, and the ranges of the signals' variables are not in its
 * formulas.
 *
 * @param costs the declared cost functions over signals, in order, as {@code COUNT} meters
 * @param places where the atoms, comparisons, cost names and path quantifiers stand in the text
 */
public record Specification(
    Signals signals,
    Map<String, Formula> costs,
    List<Formula> assumptions,
    List<Formula> guarantees,
    Map<Formula, List<Position>> places,
    Wording wording) {

  public static Specification of(Formula guarantee) {
    return of(Signals.NONE, List.of(Statement.of(Role.GUARANTEE, 1, guarantee)));
  }

  /** A specification that came from no text. */
  public static Specification of(Signals signals, List<Statement> statements) {
    return of(signals, Map.of(), Map.of(), new Wording(statements, Map.of(), Map.of()));
  }

  /**
   * What some statements mean together, by their {@link Role}s.
   *
   * @throws InputError if their parameters cannot be put on the side of one player each
   */
  public static Specification of(
      Signals signals,
      Map<String, Formula> costs,
      Map<Formula, List<Position>> places,
      Wording wording) {
    List<Statement> statements = wording.statements();
    List<Formula> required = formulas(statements, Role.REQUIRE);
    List<Formula> asserted = formulas(statements, Role.STRICT_ASSERT);
    List<Formula> environment = new ArrayList<>(required);
    environment.addAll(formulas(statements, Role.ASSUME));
    List<Formula> system = formulas(statements, Role.ASSERT);
    system.addAll(formulas(statements, Role.GUARANTEE));
    List<Formula> unconditional = formulas(statements, Role.PRESET);
    if (required.isEmpty()) {
      unconditional.addAll(asserted);
    } else if (!asserted.isEmpty()) {
      unconditional.add(Formula.weakUntil(now(asserted), Formula.not(now(required))));
    }

    List<Formula> assumptions = formulas(statements, Role.INITIALLY);
    List<Formula> guarantees = new ArrayList<>(unconditional);
    if (unconditional.isEmpty() || environment.isEmpty()) {
      assumptions.addAll(environment);
      guarantees.addAll(system);
    } else if (!Formula.and(environment).isParametric()) {
      guarantees.add(Formula.implies(Formula.and(environment), Formula.and(system)));
    } else if (!Formula.and(unconditional).isParametric()) {
      // The same meaning, with the environment's parameters where they count as an assumption's.
      assumptions.add(Formula.implies(Formula.and(unconditional), Formula.and(environment)));
      guarantees.addAll(system);
    } else {
      throw new InputError(
          "bounds with parameters stand both in the assumptions and in what holds without them"
              + " (PRESET, or the strict ASSERT); make those of one side numbers");
    }
    return new Specification(signals, costs, assumptions, guarantees, places, wording);
  }

  private static List<Formula> formulas(List<Statement> statements, Role role) {
    List<Formula> formulas = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.role() == role) {
        formulas.add(statement.formula());
      }
    }
    return formulas;
  }

  /** What some invariants, or conjunctions of them, ask of one position. */
  private static Formula now(List<Formula> invariants) {
    List<Formula> bodies = new ArrayList<>();
    for (Formula invariant : invariants) {
      for (Formula part : invariant.operands(Kind.AND)) {
        bodies.add(part.child(1));
      }
    }
    return Formula.and(bodies);
  }

  public List<Statement> statements() {
    return wording.statements();
  }

  /** This specification with other statements, such as some of its own. */
  public Specification withStatements(List<Statement> statements) {
    return of(
        signals, costs, places, new Wording(statements, wording.spellings(), wording.constants()));
  }

  /** The variables stay as far as their bits do. */
  public Specification withSignals(Signals newSignals) {
    Signals kept =
        newSignals.variables().isEmpty() && !signals.variables().isEmpty()
            ? newSignals.withVariables(signals.variables())
            : newSignals;
    return new Specification(kept, costs, assumptions, guarantees, places, wording);
  }

  public Specification withCosts(Map<String, Formula> newCosts) {
    return new Specification(signals, newCosts, assumptions, guarantees, places, wording);
  }

  /** This specification with the guarantees of another as further assumptions. */
  public Specification assuming(Specification other) {
    List<Formula> all = new ArrayList<>(assumptions);
    all.add(other.formula());
    Map<Formula, List<Position>> merged = new HashMap<>(places);
    for (Map.Entry<Formula, List<Position>> node : other.places.entrySet()) {
      List<Position> both = new ArrayList<>(merged.getOrDefault(node.getKey(), List.of()));
      both.addAll(node.getValue());
      merged.put(node.getKey(), both);
    }
    List<Statement> statements = new ArrayList<>(statements());
    int number = 1;
    for (Statement statement : statements) {
      number += statement.isAssumption() ? 1 : 0;
    }
    statements.add(Statement.of(Role.INITIALLY, number, other.formula()));
    Wording longer = new Wording(statements, wording.spellings(), wording.constants());
    return new Specification(signals, costs, all, guarantees, merged, longer);
  }

  /** The whole as one implication. */
  public Formula formula() {
    Formula guarantee = Formula.and(guarantees);
    return assumptions.isEmpty() ? guarantee : Formula.implies(Formula.and(assumptions), guarantee);
  }

  /** The first place of a node, if it came from a text. */
  public @Nullable Position placeOf(Formula node) {
    List<Position> all = places.getOrDefault(node, List.of());
    return all.isEmpty() ? null : all.get(0);
  }
}
