package magpie.problems.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.model.Arena;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.problems.Outcome;
import magpie.problems.explain.Explanation.Quote;
import magpie.problems.goals.Validation;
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
    LassoWord word = wordOf(play, game.specification().formula());
    Variant bare = game.assuming(List.of());
    for (int i = 0; i < parts.size(); i++) {
      if (!chosen[i]) {
        Variant alone = bare.guaranteeing(List.of(parts.get(i)));
        Formula formula =
            Validation.lowered(alone.specification(), game.arena(), alone.ownBounds());
        if (!LassoEvaluator.holds(Parameters.erase(formula, Polarity.POSITIVE), word, job)) {
          return i;
        }
      }
    }
    return -1;
  }

  private static LassoWord wordOf(Trace trace, Formula formula) {
    Lasso<LassoWord.Letter> letters;
    if (trace instanceof Trace.Play play) {
      Arena arena = play.arena();
      Map<String, long[]> costs = new HashMap<>();
      for (String name : arena.costNames()) {
        costs.put(name, arena.costs(name));
      }
      for (Formula meter : formula.find(Kind.COST)) {
        if (!meter.name().isEmpty()) {
          costs.put(meter.name(), arena.costs(meter.name()));
        }
      }
      costs.putIfAbsent(Arena.STEPS, arena.costs(Arena.STEPS));
      letters = play.lasso().map(edge -> letter(arena, edge, costs));
    } else {
      letters = ((Trace.Word) trace).lasso().map(names -> letter(names, Map.of()));
    }
    List<LassoWord.Letter> all = Lasso.unroll(letters.prefix(), 1);
    int loopStart = all.size();
    all.addAll(Lasso.unroll(letters.cycle(), 1));
    return new LassoWord(all, loopStart);
  }

  private static LassoWord.Letter letter(Arena arena, int edge, Map<String, long[]> costs) {
    Map<String, Long> spent = new HashMap<>();
    costs.forEach((name, ofEdges) -> spent.put(name, ofEdges[edge]));
    return letter(arena.propositionsAt(arena.graph().source(edge)), spent);
  }

  private static LassoWord.Letter letter(Iterable<String> names, Map<String, Long> costs) {
    Set<Formula> holding = new HashSet<>();
    names.forEach(name -> holding.add(Formula.atom(name)));
    return new LassoWord.Letter(holding, costs);
  }
}
