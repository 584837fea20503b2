package magpie.problems;

import java.util.List;
import java.util.stream.Stream;
import magpie.model.Valuation;
import magpie.model.Variable;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Trace;
import magpie.optimisation.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a question. What does not apply is null or empty.
 *
 * @param valuation every parameter's value, under which the strategy, system or word satisfies the
 *     specification; with a counter-strategy, the fixed values that it defeats
 * @param strategy the system's after a yes, the environment's counter-strategy after a no
 * @param trace a counterexample after {@code VIOLATED}, a witness after {@code SATISFIABLE}
 * @param optimum exact, unless the verdict is {@code UNKNOWN}
 * @param pareto the front in lexicographic order; incomplete if the verdict is {@code UNKNOWN}
 * @param lostWithoutBounds for a lost game with free parameters: is it lost without them too?
 * @param defeatedBy for a lost game with prompt assumptions: the least value, common to all their
 *     growing parameters, at which it is lost
 * @param notes sentences for the user, such as why there is no counter-strategy
 */
public record Outcome(
    Verdict verdict,
    @Nullable Valuation valuation,
    @Nullable Strategy strategy,
    @Nullable Trace trace,
    @Nullable Interval optimum,
    @Nullable List<Point> pareto,
    @Nullable Boolean lostWithoutBounds,
    @Nullable Valuation defeatedBy,
    List<String> notes) {
  /** An outcome without prompt assumptions. */
  public Outcome(
      Verdict verdict,
      @Nullable Valuation valuation,
      @Nullable Strategy strategy,
      @Nullable Trace trace,
      @Nullable Interval optimum,
      @Nullable List<Point> pareto,
      @Nullable Boolean lostWithoutBounds,
      List<String> notes) {
    this(verdict, valuation, strategy, trace, optimum, pareto, lostWithoutBounds, null, notes);
  }

  /** A point of a Pareto front, and in a game a strategy that meets it. */
  public record Point(Valuation valuation, @Nullable Strategy strategy) {}

  public static Outcome of(Verdict verdict) {
    return new Outcome(verdict, null, null, null, null, null, null, List.of());
  }

  /** A verdict with the strategy that shows it, if there is one. */
  static Outcome withStrategy(Verdict verdict, @Nullable Strategy strategy) {
    return new Outcome(verdict, null, strategy, null, null, null, null, List.of());
  }

  /** A verdict with the counterexample or witness that shows it, if there is one. */
  static Outcome withTrace(Verdict verdict, @Nullable Trace trace) {
    return new Outcome(verdict, null, null, trace, null, null, null, List.of());
  }

  /** This outcome, with a word that knows which of its atoms are the bits of these variables. */
  Outcome showing(List<Variable> variables) {
    return trace instanceof Trace.Word word && !variables.isEmpty()
        ? new Outcome(
            verdict,
            valuation,
            strategy,
            new Trace.Word(word.atoms(), word.lasso(), variables),
            optimum,
            pareto,
            lostWithoutBounds,
            defeatedBy,
            notes)
        : this;
  }

  /** This outcome with another strategy, which meets the same valuation. */
  Outcome replacing(Strategy other) {
    return new Outcome(
        verdict, valuation, other, trace, optimum, pareto, lostWithoutBounds, defeatedBy, notes);
  }

  public Outcome withoutStrategy() {
    return new Outcome(
        verdict, valuation, null, trace, optimum, pareto, lostWithoutBounds, defeatedBy, notes);
  }

  /** This outcome with one more note. */
  public Outcome noting(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Outcome(
        verdict, valuation, strategy, trace, optimum, pareto, lostWithoutBounds, defeatedBy, all);
  }
}
