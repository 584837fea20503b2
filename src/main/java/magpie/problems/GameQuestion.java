package magpie.problems;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import magpie.checking.Verifier;
import magpie.logic.Formula;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.model.Player;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.optimisation.Answer;
import magpie.optimisation.Question;
import magpie.problems.goals.Goal;
import magpie.support.Job;
import magpie.synthesis.BoundedGames;
import magpie.synthesis.Challenge;
import magpie.synthesis.Win;
import magpie.synthesis.smallmachines.SmallMachines;
import org.jspecify.annotations.Nullable;

/**
 * Does the system win a game under these values? The witness is its strategy, which the probes of a
 * search do without.
 */
final class GameQuestion implements Question<Strategy> {
  private static final String TOO_FAR = " to show: it would have to count up to the bound";

  /**
   * A search's first strategy is an upper limit, and there if time runs out. It is worth this much
   * work.
   */
  private static final long FIRST_STRATEGY_EFFORT = 500_000;

  private final BoundedGames games;
  private final Goal goal;
  private final Request request;
  private final Job job;
  private @Nullable Strategy counterStrategy;

  GameQuestion(BoundedGames games, Goal goal, Request request, Job job) {
    this.games = games;
    this.goal = goal;
    this.request = request;
    this.job = job;
  }

  Outcome answer() {
    Outcome outcome =
        Inquiry.answer(
            goal,
            request,
            this,
            strategy -> Outcome.of(Verdict.REALIZABLE, null, strategy),
            this::defeat,
            job);
    return outcome.verdict().isYes() && outcome.strategy() == null && request.controller()
        ? outcome.noting("there is no controller" + TOO_FAR)
        : shrunk(outcome);
  }

  /** Only the final machine is worth making smaller, under the values that it is reported with. */
  private Outcome shrunk(Outcome outcome) {
    if (!(outcome.strategy() instanceof SignalMachine machine)
        || outcome.valuation() == null
        || outcome.verdict() == Verdict.UNKNOWN
        || (outcome.optimum() != null && !goal.shrinking().isEmpty())) {
      return outcome;
    }
    Formula met = goal.formulaAt(outcome.valuation());
    if (met.isParametric()) {
      return outcome;
    }
    Formula own = machine.player() == Player.SYSTEM ? met : Formula.not(met);
    return outcome.withStrategy(SmallMachines.smaller(machine, own, job));
  }

  @Override
  public @Nullable Answer<Strategy> ask(Valuation fixed) {
    boolean first = fixed.values().isEmpty();
    boolean searching = request.objective() != null;
    // What defeats shrinking parameters at 0 defeats all their values.
    Set<Player> wanted = new HashSet<>(first ? request.strategies() : Set.of());
    if (searching) {
      wanted.remove(Player.SYSTEM);
    }
    long before = job.work();
    Win win = solve(fixed, wanted, job);
    if (win.winner() != Player.SYSTEM) {
      counterStrategy = win.strategy();
      return null;
    }
    if (first
        && searching
        && request.controller()
        && job.work() - before < FIRST_STRATEGY_EFFORT / 2) {
      Answer<Strategy> cheap =
          job.attempt(
              FIRST_STRATEGY_EFFORT,
              part -> measured(solve(fixed, Set.of(Player.SYSTEM), part), fixed, part));
      return cheap != null ? cheap : new Answer<>(fixed, null);
    }
    return measured(win, fixed, job);
  }

  private Answer<Strategy> measured(Win win, Valuation fixed, Job part) {
    Strategy strategy = win.strategy();
    if (strategy == null) {
      return new Answer<>(fixed, null);
    }
    part.progress().begin("bounds");
    return new Answer<>(Verifier.boundsOfWinner(strategy, goal.formulaAt(fixed), part), strategy);
  }

  private Win solve(Valuation fixed, Set<Player> wanted, Job part) {
    Challenge challenge = new Challenge(goal.formulaAt(fixed), Player.SYSTEM, wanted);
    // A search probes no value far above the optimum.
    return Enclosure.largeBound(goal.formula()) == 0
        ? games.solveByCounting(challenge, part)
        : games.solve(challenge, part);
  }

  @Override
  public Answer<Strategy> witnessed(Answer<Strategy> answer) {
    return answer.witness() != null || !request.controller()
        ? answer
        : new Answer<>(
            answer.valuation(),
            solve(answer.valuation().stated(), Set.of(Player.SYSTEM), job).strategy());
  }

  @Override
  public boolean holdsForEvery(List<String> shrinking, Valuation fixed) {
    Challenge challenge =
        new Challenge(goal.formulaVarying(shrinking, fixed), Player.SYSTEM, Set.of());
    return games.solve(challenge, job).winner() == Player.SYSTEM;
  }

  /** A strategy that wins with infinite bounds, if there is one. */
  @Override
  public @Nullable Strategy witnessForEvery(List<String> shrinking) {
    if (!request.controller()) {
      return null;
    }
    Formula unbounded = Parameters.erase(goal.formulaVarying(shrinking, Valuation.EMPTY));
    return games
        .solve(new Challenge(unbounded, Player.SYSTEM, Set.of(Player.SYSTEM)), job)
        .strategy();
  }

  private Outcome defeat() {
    if (request.verdictOnly()) {
      return Outcome.of(Verdict.UNREALIZABLE);
    }
    // Dropping a shrinking bound only makes the game harder.
    boolean lostAnyway =
        goal.growing().isEmpty()
            || counterStrategy != null
            || games.staysLostWithoutBounds(
                new Challenge(goal.formulaAt(Valuation.EMPTY), Player.SYSTEM, Set.of()), job);
    boolean missing = lostAnyway && counterStrategy == null && request.counterStrategy();
    return new Outcome(
        Verdict.UNREALIZABLE,
        counterStrategy == null ? null : goal.bounds().with(goal.shrinking(), 0),
        counterStrategy,
        null,
        null,
        null,
        goal.hasFreeParameters() ? Boolean.valueOf(lostAnyway) : null,
        null,
        missing ? List.of("there is no counter-strategy" + TOO_FAR) : List.of());
  }
}
