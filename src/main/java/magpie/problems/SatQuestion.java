package magpie.problems;

import java.util.List;
import java.util.stream.IntStream;
import magpie.checking.PathSearch;
import magpie.checking.bounds.Threshold;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.model.Valuation;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.optimisation.Answer;
import magpie.optimisation.Question;
import magpie.problems.goals.Goal;
import magpie.support.Costs;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Does some word satisfy the goal under these values? The witness is that word. */
final class SatQuestion implements Question<Trace> {
  private static final long LEAST_VALUES_EFFORT = 500_000;

  private final TransitionSystem system;
  private final PathSearch search;
  private final Goal goal;
  private final boolean measures;
  private final Job job;

  /** Unless it measures, it answers without values and without a word. */
  SatQuestion(TransitionSystem system, Goal goal, boolean measures, Job job) {
    this.system = system;
    this.goal = goal;
    this.measures = measures;
    this.job = job;
    search = new PathSearch(system, job);
  }

  @Override
  public boolean holdsForEvery(List<String> shrinking, Valuation fixed) {
    return search.exists(goal.formulaVarying(shrinking, fixed));
  }

  @Override
  public @Nullable Answer<Trace> ask(Valuation fixed) {
    Formula formula = goal.formulaAt(fixed);
    if (!measures) {
      return search.exists(formula) ? new Answer<>(Valuation.EMPTY, null) : null;
    }
    if (!(search.find(formula) instanceof Trace.Word word)) {
      return null;
    }
    if (!formula.isParametric()) {
      return new Answer<>(Valuation.EMPTY, word);
    }
    List<String> names = Parameters.growing(formula);
    if (word.lasso().loopDepth() > 0) {
      // Its loops stand for a bound too large to spell out, so the word cannot be evaluated.
      Answer<Trace> least =
          job.attempt(
              LEAST_VALUES_EFFORT, part -> leastOfAnyWord(new PathSearch(system, part), formula));
      return least != null
          ? least
          : new Answer<>(Valuation.EMPTY.with(names, ampleValue(formula, word.lasso())), word);
    }
    LassoWord letters = word.spelled(formula, 1);
    return new Answer<>(
        Threshold.balanced(
            names,
            tried -> LassoEvaluator.holds(Parameters.fix(formula, tried.values()), letters, job)),
        word);
  }

  private static Answer<Trace> leastOfAnyWord(PathSearch search, Formula formula) {
    Valuation values =
        Threshold.balanced(
            Parameters.growing(formula),
            tried -> search.exists(Parameters.fix(formula, tried.values())));
    return new Answer<>(values, search.find(Parameters.fix(formula, values.values())));
  }

  /**
   * What happens on a lasso at all happens within its prefix and one lap, or for a regular
   * expression within a lap for each state of its automaton.
   */
  private static long ampleValue(Formula formula, Lasso<?> lasso) {
    long times = Enclosure.largeBound(formula) + 1;
    long laps = 1;
    for (Kind kind : List.of(Kind.DIAMOND, Kind.BOX)) {
      for (Formula dynamic : formula.find(kind)) {
        laps = Math.max(laps, Costs.multiply(2, dynamic.child(0).size()));
      }
    }
    long steps =
        Costs.add(
            Lasso.length(lasso.prefix(), times),
            Costs.multiply(laps, Lasso.length(lasso.cycle(), times)));
    long value = 0;
    for (Formula bound : formula.find(Kind.AT_MOST)) {
      Formula count = bound.child(0);
      long perStep =
          IntStream.range(0, count.children().size())
              .mapToLong(count::weight)
              .reduce(0, Costs::add);
      value = Parameters.isFree(bound) ? Math.max(value, Costs.multiply(steps, perStep)) : value;
    }
    return value > Costs.LARGEST ? Costs.SATURATED : value;
  }
}
