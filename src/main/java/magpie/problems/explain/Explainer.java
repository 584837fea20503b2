package magpie.problems.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Statement;
import magpie.model.Valuation;
import magpie.problems.Verdict;
import magpie.problems.explain.Explanation.Quote;
import magpie.problems.goals.Goal;
import magpie.support.Costs;
import magpie.support.GaveUp;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Solves a game, and then says why it is lost, or whether it is won for the right reason. */
public final class Explainer {
  /** What may be put off or left out may take so many times the verdict's work. */
  private static final int EFFORT_FACTOR = 2;

  private static final long LEAST_EFFORT = 200_000;
  private static final long LEAST_PLAY_EFFORT = 3_000_000;

  /** Up to this many parts, dropping each in turn is as quick as asking a counter-strategy. */
  private static final int FEW_PARTS = 6;

  private final Variant game;
  private final Consumer<Explanation> listener;
  private final Job job;
  private Explanation found = Explanation.of(Verdict.UNKNOWN);
  private long effort;

  private Explainer(Variant game, Consumer<Explanation> listener, Job job) {
    this.game = game;
    this.listener = listener;
    this.job = job;
  }

  /**
   * The explanation. If the job is cut short once the verdict is known, it is what was found so
   * far.
   *
   * @param arena null for a game over signals
   * @param soFar told each time that more is known
   */
  public static Explanation explain(
      @Nullable Arena arena,
      Specification specification,
      Valuation bounds,
      Consumer<Explanation> soFar,
      Job job) {
    Arena observed = arena == null ? null : arena.observing(specification.formula());
    // This throws if the names or the bounds do not fit.
    Goal.ofGame(observed, specification, bounds);
    Explainer explainer = new Explainer(new Variant(observed, specification, bounds), soFar, job);
    try {
      explainer.run();
      return explainer.found;
    } catch (GaveUp stop) {
      if (explainer.found.verdict() == Verdict.UNKNOWN
          || stop.reason() == GaveUp.Reason.ALLOWANCE) {
        throw stop;
      }
      return cutShort(
          explainer.found,
          stop.reason() == GaveUp.Reason.TOO_LARGE
              ? String.valueOf(stop.getMessage())
              : "out of time");
    }
  }

  /** What was found so far, with the reason why it is not more. */
  public static Explanation cutShort(Explanation soFar, String reason) {
    return soFar.noting("The explanation is incomplete: " + reason + ".");
  }

  private void run() {
    long before = job.work();
    boolean won = game.isWon(job);
    effort = Math.max(LEAST_EFFORT, Costs.multiply(job.work() - before, EFFORT_FACTOR));
    if (won) {
      explainWin();
    } else {
      explainLoss();
    }
  }

  private void publish(Explanation more) {
    found = more;
    listener.accept(more);
  }

  private void explainLoss() {
    List<Quote> parts = game.parts();
    publish(Explanation.of(Verdict.UNREALIZABLE).withConflict(parts, false));
    List<Quote> conflict =
        Shrinking.minimal(
            parts,
            (fewer, part) -> !game.guaranteeing(fewer).isWon(part),
            this::narrowed,
            effort,
            fewer -> publish(found.withConflict(fewer, false)),
            job);
    publish(found.withConflict(conflict, true));
    long units = Math.max(effort, LEAST_PLAY_EFFORT);
    job.attempt(
        units,
        part -> {
          ForcedPlay.find(game, conflict, play -> publish(found.with(play)), part);
          return true;
        });
    publish(found.with(Remedies.of(game, conflict, job)));
  }

  /** Fewer of some lost parts, if a counter-strategy quickly shows that they suffice. */
  private List<Quote> narrowed(List<Quote> lost) {
    List<Quote> needed =
        lost.size() <= FEW_PARTS
            ? null
            : job.attempt(effort, part -> Refutation.partsNeeded(game, lost, part));
    return needed == null ? lost : needed;
  }

  private void explainWin() {
    List<Statement> assumptions = game.assumptions();
    publish(Explanation.of(Verdict.REALIZABLE));
    publish(found.withVacuity(!assumptions.isEmpty() && game.breakingAssumptions().isWon(job)));
    publish(found.withUnneeded(List.of(), false));
    List<Statement> needed =
        Shrinking.minimal(
            assumptions,
            (fewer, part) -> game.assuming(fewer).isWon(part),
            fewer -> fewer,
            effort,
            fewer -> publish(found.withUnneeded(others(assumptions, fewer), false)),
            job);
    boolean none = needed.size() == 1 && game.assuming(List.of()).isWon(job);
    publish(found.withUnneeded(none ? assumptions : others(assumptions, needed), true));
  }

  private static List<Statement> others(List<Statement> all, List<Statement> some) {
    List<Statement> others = new ArrayList<>(all);
    others.removeAll(some);
    return others;
  }
}
