package magpie.problems;

import java.util.ArrayList;
import java.util.List;
import magpie.logic.Formula;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.problems.goals.Goal;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.synthesis.AutomatonSource;
import magpie.synthesis.Board;
import magpie.synthesis.BoundedGames;
import magpie.synthesis.arenas.ArenaBoard;
import magpie.synthesis.schedules.DeadlineBoard;
import org.jspecify.annotations.Nullable;

/**
 * Synthesis: does the system win for some valuation, and how? An instance stays with one arena or
 * one set of signals, and reuses its work from one question to the next.
 */
public final class Games {
  private final AutomatonSource source;
  private @Nullable Arena arena;
  private Board board;
  private BoundedGames games;

  /** Games on an arena, or without one over the signals, with the request's source of automata. */
  public Games(@Nullable Arena arena, Signals signals, Request request) {
    this.arena = arena;
    source = new AutomatonSource(request.translator(), request.automaton());
    board = arena == null ? new DeadlineBoard(signals, source) : new ArenaBoard(arena, source);
    games = new BoundedGames(board);
  }

  /** Solves one game on an arena, or without one over the specification's signals. */
  public static Outcome solve(
      @Nullable Arena arena, Specification specification, Request request, Job job) {
    return new Games(arena, specification.signals(), request).answer(specification, request, job);
  }

  /** The free growing parameters of the assumptions. With any, no one controller is the answer. */
  public static List<String> promptParameters(Specification specification, Valuation bounds) {
    return Parameters.growing(
        Parameters.fix(Formula.and(specification.assumptions()), bounds.values()));
  }

  public Outcome answer(Specification specification, Request request, Job job) {
    Arena observed = arena == null ? null : observe(arena, specification);
    Goal goal = Goal.ofGame(observed, specification, request.bounds());
    List<String> atoms = observed == null ? specification.signals().all() : observed.propositions();
    if (goal.assumption().isParametric()) {
      return PromptAssumptions.answer(games, goal, request, job);
    }
    return source.given() == null
        ? new GameQuestion(games, goal, request, job).answer()
        : GivenAutomaton.solve(board, goal, atoms, request, job);
  }

  /** A condition on a model's variables becomes a proposition, and so makes another board. */
  private Arena observe(Arena known, Specification specification) {
    List<Formula> read = new ArrayList<>(List.of(specification.formula()));
    ListedAutomaton given = source.given();
    if (given != null) {
      if (known.severalStarts()) {
        throw new InputError(
            "a given automaton needs a model with one initial state; use --translator");
      }
      given.atoms().forEach(atom -> read.add(Formula.atom(atom)));
    }
    Arena observed = known.observing(Formula.and(read));
    if (observed.propositions().size() > known.propositions().size()) {
      arena = observed;
      board = new ArenaBoard(observed, source);
      games = new BoundedGames(board);
    }
    return observed;
  }
}
