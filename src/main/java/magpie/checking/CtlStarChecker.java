package magpie.checking;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import magpie.checking.bounds.Threshold;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Checks CCTL* from the inside out: the vertices at which a quantified formula holds become a fresh
 * proposition (Laroussinie, Meyer and Petonnet). As its free parameters grow that set changes only
 * finitely often, so its limit decides whether some valuation will do.
 */
public final class CtlStarChecker implements Checker {
  private final Arena arena;
  private final Job job;
  private final Map<Formula, Formula> propositions = new HashMap<>();
  private Arena labelled;

  public CtlStarChecker(Arena arena, Job job) {
    this.arena = arena;
    this.job = job;
    labelled = arena;
  }

  @Override
  public boolean holds(Formula formula) {
    Formula linear = flatten(formula);
    return linearChecker().holds(linear);
  }

  @Override
  public @Nullable Valuation leastValuation(Formula formula) {
    Formula stripped = withoutOuterQuantifier(formula);
    if (Stream.of(Kind.EXISTS, Kind.FORALL)
        .flatMap(kind -> stripped.find(kind).stream())
        .noneMatch(Formula::isParametric)) {
      Formula linear = flatten(formula);
      return linearChecker().leastValuation(linear);
    }
    return holds(formula)
        ? Threshold.balanced(
            Parameters.growing(formula), values -> holds(Parameters.fix(formula, values.values())))
        : null;
  }

  @Override
  public @Nullable Trace counterexample(Formula formula) {

    Formula linear = flatten(formula);
    return !linear.isPropositional()
            && linearChecker().counterexample(linear) instanceof Trace.Play play
        ? new Trace.Play(arena, play.lasso())
        : null;
  }

  private ModelChecker linearChecker() {
    return new ModelChecker(TransitionSystem.of(labelled), job);
  }

  private Formula flatten(Formula formula) {
    return withoutOuterQuantifier(formula)
        .rewrite(
            node ->
                switch (node.kind()) {
                  case EXISTS -> somePath(node.child(0));
                  case FORALL -> Formula.not(somePath(Formula.not(node.child(0))));
                  default -> node;
                });
  }

  /** All paths from the start are checked anyway. */
  private static Formula withoutOuterQuantifier(Formula formula) {
    return switch (formula.kind()) {
      case FORALL -> withoutOuterQuantifier(formula.child(0));
      case AND -> formula.mapChildren(CtlStarChecker::withoutOuterQuantifier);
      default -> formula;
    };
  }

  private Formula somePath(Formula linear) {
    Formula atom = propositions.get(linear);
    if (atom == null) {
      // No user's proposition has a line break in its name.
      atom = Formula.atom("\n" + propositions.size());
      labelled =
          labelled.withProposition(
              atom.name(), new PathSearch(TransitionSystem.of(labelled), job).vertices(linear));
      propositions.put(linear, atom);
    }
    return atom;
  }
}
