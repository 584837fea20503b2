package magpie.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.optimisation.Interval;
import magpie.problems.Outcome;
import magpie.support.Costs;

/** The answer to a question. It is immutable, and what does not apply to it is empty. */
public final class Result {
  /** The answer in a word. */
  public enum Verdict {
    /** The system wins the game. */
    REALIZABLE,
    /** The system loses the game for every valuation. */
    UNREALIZABLE,
    /** The system or strategy satisfies the specification, or the implication is valid. */
    HOLDS,
    /** It does not, or is not. */
    VIOLATED,
    /** Some word satisfies the specification. */
    SATISFIABLE,
    /** No word does. */
    UNSATISFIABLE,
    /** The work was cancelled, or ran out of time or memory; the notes say which. */
    UNKNOWN
  }

  /**
   * An infinite sequence.
   *
   * @param <S> a step
   * @param prefix the steps that come once
   * @param cycle the steps that then repeat for ever
   */
  public record Lasso<S>(List<S> prefix, List<S> cycle) {}

  /** The {@link #optimum} where every value wins. */
  public static final long UNBOUNDED = Costs.SATURATED;

  private final Outcome outcome;
  private final Specification specification;

  Result(Outcome outcome, Specification specification) {
    this.outcome = outcome;
    this.specification = specification;
  }

  /** The answer in a word. */
  public Verdict verdict() {
    return Verdict.valueOf(outcome.verdict().name());
  }

  /**
   * Each parameter's value, under which the strategy, system or word satisfies the specification.
   * With a counter-strategy, the values that it defeats.
   */
  public Map<String, Long> valuation() {
    return Objects.requireNonNullElse(outcome.valuation(), Valuation.EMPTY).values();
  }

  /** The objective's best value, or {@link #UNBOUNDED}, if it has been proved. */
  public OptionalLong optimum() {
    Interval proved = outcome.optimum();
    return proved != null && proved.isExact()
        ? OptionalLong.of(proved.low())
        : OptionalLong.empty();
  }

  /**
   * The Pareto front in lexicographic order: each point has this verdict, a valuation and, in a
   * game, a strategy. After {@link Verdict#UNKNOWN} it may be incomplete.
   */
  public List<Result> front() {
    List<Result> front = new ArrayList<>();
    for (Outcome.Point point :
        Objects.requireNonNullElse(outcome.pareto(), List.<Outcome.Point>of())) {
      front.add(
          new Result(
              Outcome.of(outcome.verdict(), point.valuation(), point.strategy()), specification));
    }
    return List.copyOf(front);
  }

  /**
   * For a lost game with prompt assumptions: the least value for all their growing parameters at
   * which it is lost.
   */
  public Map<String, Long> defeatedBy() {
    return Objects.requireNonNullElse(outcome.defeatedBy(), Valuation.EMPTY).values();
  }

  /** For a lost game with free parameters: whether it is lost without its bounds too. */
  public Optional<Boolean> lostWithoutBounds() {
    return Optional.ofNullable(outcome.lostWithoutBounds());
  }

  /**
   * The system's strategy, or the environment's in a game that is lost with every parameter fixed,
   * or even without its bounds.
   */
  public Optional<Strategy> strategy() {
    return Optional.ofNullable(outcome.strategy())
        .map(
            strategy ->
                new Strategy(strategy, new Valuation(valuation()), specification.toString(), null));
  }

  /**
   * A path of the arena that violates the specification.
   *
   * @param bound the value of the free parameters that the path is to defeat; its loops are
   *     repeated once more than this
   */
  public Optional<Lasso<Arena.Edge>> counterexample(int bound) {
    return outcome.trace() instanceof Trace.Play play
        ? Optional.of(pumped(play.lasso().map(edge -> Arena.edge(play.arena(), edge)), bound))
        : Optional.empty();
  }

  /**
   * A word that satisfies the specification, or that refutes an implication or a strategy over
   * signals. Each step is the set of the atoms that are true, with numbers as in {@code floor=2}.
   *
   * @param bound as for {@link #counterexample}; a witness does not depend on it
   */
  public Optional<Lasso<Set<String>>> word(int bound) {
    return outcome.trace() instanceof Trace.Word word
        ? Optional.of(
            pumped(
                word.lasso()
                    .map(
                        letter ->
                            SignalController.spelt(
                                specification.model().signals(), word.atoms(), letter)),
                bound))
        : Optional.empty();
  }

  private static <S> Lasso<S> pumped(magpie.model.traces.Lasso<S> lasso, int bound) {
    if (bound < 0 || bound == Integer.MAX_VALUE) {
      throw new InputException("loops cannot be repeated for the bound " + bound);
    }
    return new Lasso<>(
        List.copyOf(magpie.model.traces.Lasso.unroll(lasso.prefix(), bound + 1)),
        List.copyOf(magpie.model.traces.Lasso.unroll(lasso.cycle(), bound + 1)));
  }

  /** Remarks for people, such as why the verdict is unknown. Their wording may change. */
  public List<String> notes() {
    return List.copyOf(outcome.notes());
  }

  /** The verdict and the valuation, for people. */
  @Override
  public String toString() {
    return verdict() + (valuation().isEmpty() ? "" : " with " + outcome.valuation());
  }
}
