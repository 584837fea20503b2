package magpie.problems;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import magpie.model.Valuation;
import magpie.optimisation.Answer;
import magpie.optimisation.Question;
import magpie.optimisation.Search;
import magpie.optimisation.Standing;
import magpie.problems.goals.Goal;
import magpie.support.Costs;
import magpie.support.GaveUp;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Turns a question about a goal into an outcome: plain, optimised, or a Pareto front. */
final class Inquiry<W> {
  private final Goal goal;
  private final Request request;
  private final Function<@Nullable W, Outcome> yes;
  private @Nullable Standing<W> standing;

  private Inquiry(Goal goal, Request request, Function<@Nullable W, Outcome> yes) {
    this.goal = goal;
    this.request = request;
    this.yes = yes;
  }

  /**
   * Answers as the request asks. A search that is cut short after its first yes is {@code UNKNOWN},
   * with what it has proved.
   *
   * @param yes the outcome that carries a witness; valuation, optimum and front are added to it
   * @param no the outcome if no valuation will do
   */
  static <W> Outcome answer(
      Goal goal,
      Request request,
      Question<W> question,
      Function<@Nullable W, Outcome> yes,
      Supplier<Outcome> no,
      Job job) {
    Inquiry<W> inquiry = new Inquiry<>(goal, request, yes);
    try {
      new Search<>(question, goal.growing(), goal.shrinking(), job)
          .run(request.objective(), inquiry::advance);
    } catch (GaveUp stop) {
      if (inquiry.standing == null || stop.reason() == GaveUp.Reason.ALLOWANCE) {
        throw stop;
      }
      return inquiry.outcome(inquiry.standing, false).noting(String.valueOf(stop.getMessage()));
    }
    return inquiry.standing == null ? no.get() : inquiry.outcome(inquiry.standing, true);
  }

  private void advance(Standing<W> reached) {
    standing = reached;
    if (request.objective() != null) {
      request.bestSoFar().accept(outcome(reached, false));
    }
  }

  private Outcome outcome(Standing<W> reached, boolean complete) {
    Outcome base = yes.apply(witness(reached.best()));
    Valuation valuation = goal.bounds().with(reached.best().valuation());
    boolean stated = !valuation.values().containsValue(Costs.SATURATED);
    boolean shown =
        stated && !request.verdictOnly() && goal.growing().stream().allMatch(valuation::has);
    List<Outcome.Point> points =
        reached.front() == null ? null : reached.front().stream().map(this::point).toList();
    Outcome outcome =
        new Outcome(
            complete ? base.verdict() : Verdict.UNKNOWN,
            shown ? valuation : null,
            base.strategy(),
            base.trace(),
            reached.optimum(),
            points,
            null,
            null,
            base.notes());
    return stated || request.verdictOnly()
        ? outcome
        : outcome.noting("the bounds that suffice are too large to state");
  }

  private Outcome.Point point(Answer<W> answer) {
    return new Outcome.Point(
        goal.bounds().with(answer.valuation()), yes.apply(witness(answer)).strategy());
  }

  private @Nullable W witness(Answer<W> answer) {
    return request.verdictOnly() ? null : answer.witness();
  }
}
