package magpie.problems;

import magpie.checking.Checker;
import magpie.checking.CtlStarChecker;
import magpie.checking.ModelChecker;
import magpie.checking.Verifier;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Trace;
import magpie.problems.goals.Goal;
import magpie.support.InputError;
import magpie.support.Job;

/** Model checking: do all paths satisfy the specification for some valuation? */
public final class Checks {
  private Checks() {}

  public static Outcome check(Arena system, Specification specification, Request request, Job job) {
    Arena arena = system.observing(specification.formula());
    Goal goal = Goal.onSystem(arena, specification, request.bounds());
    Formula formula = goal.formula();
    Checker checker =
        formula.contains(Kind.EXISTS) || formula.contains(Kind.FORALL)
            ? new CtlStarChecker(arena, job)
            : new ModelChecker(TransitionSystem.of(arena), job);
    return answer(checker, goal, request, job);
  }

  /**
   * Whether a strategy wins for its player. A counter-strategy must defeat every value of the free
   * parameters.
   */
  public static Outcome verify(
      Strategy given, Specification specification, Request request, Job job) {
    Strategy strategy = observing(given, specification.formula());
    Arena arena = strategy instanceof ArenaStrategy onArena ? onArena.arena() : null;
    Goal goal = Goal.ofGame(arena, specification, request.bounds());
    Checker checker = Verifier.checker(strategy, job);
    Outcome outcome =
        strategy.player() == Player.SYSTEM
            ? answer(checker, goal, request, job)
            : defeats(checker, goal, request, job);
    return outcome.showing(specification.signals().variables());
  }

  private static Strategy observing(Strategy strategy, Formula formula) {
    return strategy instanceof ArenaStrategy on
        ? new ArenaStrategy(
            on.arena().observing(formula),
            on.player(),
            on.states(),
            on.moves(),
            on.stateOf(),
            on.vertexOf(),
            on.edgeOf())
        : strategy;
  }

  private static Outcome defeats(Checker checker, Goal goal, Request request, Job job) {
    if (goal.assumption().isParametric()) {
      throw new InputError(
          "a counter-strategy keeps the assumptions under one valuation; give it with "
              + PromptAssumptions.option(goal));
    }
    // A counter-strategy that defeats every bound nearly always defeats the goal without bounds.
    Formula defeat = Formula.not(goal.formulaAt(Valuation.EMPTY));
    job.progress().begin("checking");
    Outcome outcome =
        checker.holds(Parameters.erase(defeat))
            ? Outcome.of(Verdict.HOLDS)
            : decide(checker, defeat, request, job);
    if (!outcome.verdict().isYes() || request.verdictOnly()) {
      return outcome;
    }
    Outcome holds = Outcome.of(Verdict.HOLDS, goal.bounds().with(goal.shrinking(), 0), null);
    return goal.growing().isEmpty()
        ? holds
        : holds.noting(
            "the counter-strategy defeats every value of " + String.join(", ", goal.growing()));
  }

  /** The verdict where the guarantee's bounds may depend on the assumption's, so none is stated. */
  static Outcome decide(Checker checker, Formula formula, Request request, Job job) {
    job.progress().begin("checking");
    return checker.holds(formula)
        ? Outcome.of(Verdict.HOLDS)
        : violated(checker, formula, request, job);
  }

  private static Outcome answer(Checker checker, Goal goal, Request request, Job job) {
    if (goal.assumption().isParametric()) {
      PromptAssumptions.refuseSearch(goal, request);
      return decide(checker, goal.formulaAt(Valuation.EMPTY), request, job);
    }
    job.progress().begin("checking");
    return Inquiry.answer(
        goal,
        request,
        new CheckQuestion(checker, goal, request.needsValues()),
        none -> Outcome.of(Verdict.HOLDS),
        () -> violated(checker, goal.formulaAt(Valuation.EMPTY), request, job),
        job);
  }

  private static Outcome violated(Checker checker, Formula formula, Request request, Job job) {
    if (request.verdictOnly()) {
      return Outcome.of(Verdict.VIOLATED);
    }
    job.progress().begin("counterexample");
    Trace trace = checker.counterexample(formula);
    return trace != null
        ? withTrace(Verdict.VIOLATED, trace, formula)
        : Outcome.of(Verdict.VIOLATED).noting("no single path shows why the path quantifiers fail");
  }

  /** Says how often the loops must be taken where they also stand for a large fixed bound. */
  static Outcome withTrace(Verdict verdict, Trace trace, Formula formula) {
    Outcome outcome = Outcome.of(verdict).withTrace(trace);
    long bound = Enclosure.largeBound(formula);
    return bound == 0 || trace.lasso().loopDepth() == 0
        ? outcome
        : outcome.noting(
            "because of the fixed bounds, take k to be "
                + (verdict.isYes() && formula.isParametric() ? "" : "at least ")
                + bound);
  }
}
