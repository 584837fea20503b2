package magpie.problems.goals;

import java.util.ArrayList;
import java.util.List;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.optimisation.Question;
import org.jspecify.annotations.Nullable;

/**
 * A specification that has passed the semantic checks. Its meters are resolved: on an arena to
 * named costs, elsewhere to counts. The user's bounds stand in the place of their parameters.
 *
 * @param assumption its free parameters all grow, and have names of their own: see {@link #assumed}
 * @param bounds the parameters that the user fixed
 * @param growing the guarantee's free parameters of which a larger value is easier to meet
 * @param shrinking its other free parameters
 */
public record Goal(
    Formula assumption,
    Formula guarantee,
    Valuation bounds,
    List<String> growing,
    List<String> shrinking) {

  /** No user's parameter has a line break in its name. */
  private static final String ASSUMED = "\n";

  /** The goal of a game on an arena, or without one over the specification's signals. */
  public static Goal ofGame(@Nullable Arena arena, Specification specification, Valuation bounds) {
    Lowering lowering = new Lowering(specification, bounds).linear();
    return arena == null
        ? lowering.declaredSignals().overLetters(specification.costs())
        : lowering.on(arena);
  }

  /** The goal of model checking, which allows path quantifiers and parameters in assumptions. */
  public static Goal onSystem(Arena arena, Specification specification, Valuation bounds) {
    return new Lowering(specification, bounds).on(arena);
  }

  /** A goal for words, whose atoms need no declaration. */
  public static Goal forWords(Specification specification, Valuation bounds) {
    return new Lowering(specification, bounds)
        .linear()
        .plainAssumptions()
        .overLetters(specification.costs());
  }

  /** The goal of a game whose atoms need no declaration, to be translated for some other tool. */
  public static Goal forAutomata(Specification specification, Valuation bounds) {
    return new Lowering(specification, bounds)
        .linear()
        .plainAssumptions()
        .asGame()
        .overLetters(specification.costs());
  }

  /**
   * A formula as an assumption: its shrinking parameters are 0, which admits the most paths, and
   * its growing ones get names that no guarantee has.
   */
  public static Formula assumed(Formula formula) {
    if (!formula.isParametric()) {
      return formula;
    }
    return Parameters.fix(formula, Valuation.EMPTY.with(Parameters.shrinking(formula), 0).values())
        .rewrite(
            node ->
                Parameters.isFree(node)
                    ? Formula.atMost(node.child(0), ASSUMED + node.name())
                    : node);
  }

  /**
   * One value for all free parameters of the assumption, under the names that the user gave them.
   */
  public Valuation assuming(long value) {
    List<String> names = new ArrayList<>(Parameters.growing(assumption));
    names.replaceAll(name -> name.substring(ASSUMED.length()));
    return Valuation.EMPTY.with(names, value);
  }

  /** The whole as one implication. */
  public Formula formula() {
    return assumption.is(Kind.TRUE) ? guarantee : Formula.implies(assumption, guarantee);
  }

  /** The formula of a {@link Question#ask}: with these values, and other shrinking ones 0. */
  public Formula formulaAt(Valuation fixed) {
    return Parameters.fix(formula(), Valuation.EMPTY.with(shrinking, 0).with(fixed).values());
  }

  /** The formula of a {@link Question#holdsForEvery}: of the shrinking ones just these are free. */
  public Formula formulaVarying(List<String> varying, Valuation fixed) {
    return Parameters.fix(
        formula(), Valuation.EMPTY.with(shrinking, 0).with(fixed).without(varying).values());
  }

  public boolean hasFreeParameters() {
    return !growing.isEmpty() || !shrinking.isEmpty();
  }
}
