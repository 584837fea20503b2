package magpie.problems.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.model.Specification;
import magpie.model.Statement;
import magpie.model.Valuation;
import magpie.model.Variable;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.problems.Outcome;
import magpie.problems.explain.Explanation.Defeat;
import magpie.problems.explain.Explanation.Quote;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Shows a minimal conflict in one play. The system can keep all parts but any one, so some play
 * against the counter-strategy keeps them, and that play must break the one that is left.
 */
final class ForcedPlay {
  /** So many parts are tried as the broken one. */
  private static final int TRIES = 4;

  /** A part that can be kept for so many steps can perhaps be kept for any number. */
  private static final int LONGEST_DEFENCE = 12;

  /** A play in which the broken part, if it begins with G, is kept at the first few positions. */
  private record Defence(Defeat play, int positions) {
    boolean isBetterThan(Defence other) {
      return positions != other.positions
          ? positions > other.positions
          : length(play.trace()) < length(other.play.trace());
    }
  }

  private ForcedPlay() {}

  /** Tells of each better play that it finds, as the job may not last for all. */
  static void find(Variant game, List<Quote> conflict, Consumer<Defeat> found, Job job) {
    Variant lost = game.guaranteeing(conflict);
    Outcome outcome = lost.solve(job);
    if (outcome.defeatedBy() != null) {
      lost = lost.withBounds(outcome.defeatedBy().with(lost.bounds()));
      outcome = lost.solve(job);
    }
    int last = conflict.size() - 1;
    if (outcome.strategy() == null) {
      lost = lost.withBounds(example(lost, without(conflict, last), job).with(lost.bounds()));
      outcome = lost.solve(job);
    }
    Strategy counterStrategy = outcome.strategy();
    Defence best = null;
    for (int i = last; counterStrategy != null && i >= 0 && i > last - TRIES; i--) {
      Defence defence = defend(lost, conflict, i, 0, counterStrategy, job);
      if (defence != null && best == null) {
        found.accept(defence.play());
      }
      // A system that gives up at once shows nothing, so it holds out as long as it can.
      boolean endless = defend(lost, conflict, i, LONGEST_DEFENCE, counterStrategy, job) != null;
      for (int positions = 1; defence != null; positions++) {
        if (best == null || defence.isBetterThan(best)) {
          best = defence;
          found.accept(best.play());
        }
        defence =
            endless && positions > 1
                ? null
                : defend(lost, conflict, i, positions, counterStrategy, job);
      }
    }
  }

  private static @Nullable Defence defend(
      Variant lost, List<Quote> conflict, int broken, int positions, Strategy opponent, Job job) {
    Quote quote = conflict.get(broken);
    List<Quote> kept = without(conflict, broken);
    Formula formula = quote.part().formula();
    if (positions > 0) {
      if (!formula.isAlways() || quote.statement().role() == Statement.Role.STRICT_ASSERT) {
        return null;
      }
      Formula atFirst =
          Formula.release(
              Formula.FALSE, formula.child(1), Formula.atMost(Formula.STEPS, positions - 1));
      kept.add(new Quote(quote.statement(), new Statement.Part(0, "", atFirst)));
    }
    Trace trace = lost.guaranteeing(kept).verify(opponent, job).trace();
    return trace == null
        ? null
        : new Defence(
            new Defeat(mentioned(trace, lost.specification()), quote, lost.ownBounds()), positions);
  }

  /**
   * Where each value has a counter-strategy of its own: values with which the other parts are won.
   */
  private static Valuation example(Variant lost, List<Quote> others, Job job) {
    Formula formula = Formula.and(lost.specification().guarantees());
    Valuation values = Valuation.EMPTY.with(Parameters.growing(formula), 1);
    Valuation needed = lost.guaranteeing(others).solve(job).valuation();
    for (String name : Parameters.growing(formula)) {
      values = values.with(name, Math.max(1, needed == null ? 0 : needed.getOr(name, 0)));
    }
    return values;
  }

  private static List<Quote> without(List<Quote> parts, int index) {
    List<Quote> others = new ArrayList<>(parts);
    others.remove(index);
    return others;
  }

  private static long length(Trace trace) {
    return Lasso.length(trace.lasso().prefix(), 2) + Lasso.length(trace.lasso().cycle(), 2);
  }

  /** The play without the signals that neither the conflict nor an assumption speaks of. */
  private static Trace mentioned(Trace trace, Specification specification) {
    if (!(trace instanceof Trace.Word word)) {
      return trace;
    }
    List<Formula> formulas = new ArrayList<>(specification.costs().values());
    formulas.add(specification.formula());
    Map<String, Variable> variables = specification.signals().variablesByBit();
    Set<String> shown = new HashSet<>();
    for (Formula atom : Formula.and(formulas).find(Kind.ATOM)) {
      Variable variable = variables.get(atom.name());
      shown.addAll(variable == null ? List.of(atom.name()) : variable.bits());
    }
    return new Trace.Word(
        word.atoms().stream().filter(shown::contains).toList(),
        word.lasso().map(letter -> Set.copyOf(letter.stream().filter(shown::contains).toList())),
        specification.signals().variables());
  }
}
