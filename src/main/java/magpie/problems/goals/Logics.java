package magpie.problems.goals;

import java.util.List;
import java.util.stream.Stream;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.logic.past.Past;
import magpie.model.Arena;
import magpie.model.Specification;

/** Names the least of the papers' logics that holds a specification. */
public final class Logics {
  private Logics() {}

  public static String of(Specification specification) {
    Formula formula = specification.formula();
    return withoutPast(formula, specification) + (Past.occursIn(formula) ? " with past" : "");
  }

  private static String withoutPast(Formula formula, Specification specification) {
    List<Formula> bounds = formula.find(Kind.AT_MOST);
    List<Formula> costBounds =
        bounds.stream().filter(bound -> bound.child(0).is(Kind.COST)).toList();
    // A range of steps, as in F[0..3], is a count too, but only abbreviates LTL.
    List<Formula> counts =
        bounds.stream()
            .filter(bound -> bound.child(0).is(Kind.COUNT))
            .filter(bound -> bound.isParametric() || !bound.child(0).equals(Formula.STEPS))
            .toList();
    boolean dynamic = formula.contains(Kind.DIAMOND) || formula.contains(Kind.BOX);
    String base = dynamic ? "LDL" : "LTL";
    List<Formula> costs =
        formula.find(Kind.COST).stream()
            .filter(cost -> Arena.actionOf(cost.name()) == null)
            .toList();
    String logic;
    if (costs.size() > 1) {
      logic = "mult-cP" + base;
    } else if (costs.isEmpty()) {
      logic = base;
    } else if (!costs.get(0).name().isEmpty()
        || formula.find(Kind.KAPPA).contains(Formula.kappa(costs.get(0)))
        || !specification.costs().isEmpty()) {
      logic = "cP" + base;
    } else if (!dynamic
        && costBounds.size() == 1
        && costBounds.get(0).isParametric()
        && boundsOnlyEventualities(formula)) {
      logic = "PROMPT-LTL";
    } else {
      logic = "P" + base;
    }
    if (counts.isEmpty()) {
      return logic;
    }
    boolean parametric = counts.stream().anyMatch(Formula::isParametric);
    return logic.equals("LTL")
        ? "Counting LTL" + (parametric ? " with parameters" : "")
        : logic + " with counting";
  }

  /** Whether each free parameter is the upper bound of an eventuality. */
  public static boolean boundsOnlyEventualities(Formula formula) {
    return Parameters.of(formula).values().stream().allMatch(Polarity.POSITIVE::equals)
        && Stream.of(Kind.UNTIL, Kind.RELEASE, Kind.DIAMOND, Kind.BOX)
            .flatMap(kind -> formula.find(kind).stream())
            .map(Formula::constraint)
            .noneMatch(
                constraint -> constraint.is(Kind.NOT) && Parameters.isFree(constraint.child(0)));
  }
}
