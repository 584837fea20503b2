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

  /** A point of a Pareto front, and in a game a strategy that meets it. */
  public record Point(Valuation valuation, @Nullable Strategy strategy) {}

  public static Outcome of(Verdict verdict) {
    return of(verdict, null, null);
  }

  /** A verdict with values and a strategy that meets them, as far as there are any. */
  public static Outcome of(
      Verdict verdict, @Nullable Valuation valuation, @Nullable Strategy strategy) {
    return new Outcome(verdict, valuation, strategy, null, null, null, null, null, List.of());
  }

  /** This outcome, with a word that knows which of its atoms are the bits of these variables. */
  Outcome showing(List<Variable> variables) {
    return trace instanceof Trace.Word word && !variables.isEmpty()
        ? withTrace(new Trace.Word(word.atoms(), word.lasso(), variables))
        : this;
  }

  /** The values of each point of the front, or else those that meet the specification, if known. */
  public List<Valuation> valuationsMet() {
    if (pareto != null && !pareto.isEmpty()) {
      return pareto.stream().map(Point::valuation).toList();
    }
    return List.of(valuation == null || verdict.isNo() ? Valuation.EMPTY : valuation);
  }

  public Outcome withStrategy(@Nullable Strategy other) {
    return new Outcome(
        verdict, valuation, other, trace, optimum, pareto, lostWithoutBounds, defeatedBy, notes);
  }

  Outcome withTrace(Trace other) {
    return new Outcome(
        verdict, valuation, strategy, other, optimum, pareto, lostWithoutBounds, defeatedBy, notes);
  }

  /** This outcome with one more note. */
  public Outcome noting(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Outcome(
        verdict, valuation, strategy, trace, optimum, pareto, lostWithoutBounds, defeatedBy, all);
  }
}
