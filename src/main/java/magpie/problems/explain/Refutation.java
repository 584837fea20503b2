package magpie.problems.explain;

import java.util.ArrayList;
import java.util.List;
import magpie.logic.Formula;
import magpie.logic.LassoEvaluator;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Trace;
import magpie.problems.Outcome;
import magpie.problems.explain.Explanation.Quote;
import magpie.problems.goals.Goal;
import magpie.support.Job;

/**
 * Finds the parts that one counter-strategy needs. It starts from none, and as long as the system
 * wins some play against it, adds a part which that play breaks. So every check is of a small
 * formula.
 */
final class Refutation {
  private Refutation() {}

  /** Some of the parts, in order, that are lost together; all of them if that cannot be told. */
  static List<Quote> partsNeeded(Variant game, List<Quote> lost, Job job) {
    Strategy counterStrategy = game.guaranteeing(lost).solve(job).strategy();
    boolean[] chosen = new boolean[lost.size()];
    List<Quote> needed = new ArrayList<>();
    while (counterStrategy != null) {
      Outcome check = game.guaranteeing(needed).verify(counterStrategy, job);
      if (check.verdict().isYes()) {
        return needed;
      }
      int broken = check.trace() == null ? -1 : firstBroken(game, lost, chosen, check.trace(), job);
      if (broken < 0) {
        break;
      }
      chosen[broken] = true;
      needed.clear();
      for (int i = 0; i < chosen.length; i++) {
        if (chosen[i]) {
          needed.add(lost.get(i));
        }
      }
    }
    return lost;
  }

  private static int firstBroken(
      Variant game, List<Quote> parts, boolean[] chosen, Trace play, Job job) {
    Variant bare = game.assuming(List.of());
    for (int i = 0; i < parts.size(); i++) {
      if (!chosen[i]) {
        Variant alone = bare.guaranteeing(List.of(parts.get(i)));
        Formula formula =
            Goal.ofGame(game.arena(), alone.specification(), alone.ownBounds())
                .formulaAt(Valuation.EMPTY);
        if (!LassoEvaluator.holds(
            Parameters.erase(formula, Polarity.POSITIVE), play.spelled(formula, 1), job)) {
          return i;
        }
      }
    }
    return -1;
  }
}
