package magpie.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import magpie.formats.hoa.printing.AutomatonPrinter;
import magpie.formats.spec.PortableText;
import magpie.io.Decoding;
import magpie.model.Valuation;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Translations;
import magpie.problems.Verdict;
import magpie.problems.Words;
import magpie.problems.explain.Explainer;
import magpie.problems.explain.Vacuity;
import magpie.support.Costs;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Asks the questions. An instance is an immutable set of options, and any number of threads may use
 * it at once.
 *
 * <p>To cancel a question, interrupt the thread that asks it, as {@code Future.cancel(true)} does.
 * The call then returns promptly, with the thread still marked as interrupted. That, a timeout and
 * a lack of memory all give the verdict {@link Result.Verdict#UNKNOWN}, with what a search had
 * found. Every question throws {@link InputException} if its inputs do not fit together or if it is
 * undecidable.
 */
public final class Magpie {
  /** What makes one valuation better than another. */
  public enum Objective {
    /** The largest growing parameter is least. */
    MIN_MAX,
    /** The smallest growing parameter is least. */
    MIN_MIN,
    /** The smallest shrinking parameter is greatest. */
    MAX_MIN,
    /** The largest shrinking parameter is greatest. */
    MAX_MAX,
    /** Every least valuation of the growing parameters, in {@link Result#front}. */
    PARETO
  }

  /** What a specification can be translated into. */
  public enum Translation {
    /** A nondeterministic Büchi automaton, in HOA. */
    BUCHI,
    /** A deterministic parity automaton, in HOA. */
    PARITY,
    /** Plain LTL, fully parenthesised, where there is such a formula. */
    LTL
  }

  private final Options options;

  /** Leaves every parameter free, accepts any valuation, and takes as long as it needs. */
  public Magpie() {
    this(Options.DEFAULT);
  }

  private Magpie(Options options) {
    this.options = options;
  }

  /**
   * A copy that fixes one more parameter.
   *
   * @throws InputException unless the value is from 0 to 2^62
   */
  public Magpie withBound(String parameter, long value) {
    if (value < 0 || value > Costs.LARGEST) {
      throw new InputException("the bound " + parameter + " must be from 0 to 2^62, not " + value);
    }
    return new Magpie(
        options.withBounds(options.bounds().with(Decoding.canonical(parameter), value)));
  }

  /** A copy that looks for the best valuation. */
  public Magpie withObjective(Objective wanted) {
    return new Magpie(options.withObjective(magpie.optimisation.Objective.valueOf(wanted.name())));
  }

  /**
   * A copy that gives each question this long.
   *
   * @throws InputException if the time is negative
   */
  public Magpie withTimeout(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("the timeout must not be negative");
    }
    return new Magpie(options.withTimeout(limit));
  }

  /** A copy that builds no strategy and gives no valuation, which is quicker. */
  public Magpie withVerdictOnly() {
    return new Magpie(options.withVerdictOnly());
  }

  /**
   * A copy that lets each question use this many threads, and not one for each core. No result
   * depends on it.
   *
   * @throws InputException unless the number is positive
   */
  public Magpie withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be positive, not " + threads);
    }
    return new Magpie(options.withThreads(threads));
  }

  /**
   * A copy that searches this many times as long for a smaller controller, or with 0 not at all.
   *
   * @throws InputException if the factor is negative
   */
  public Magpie withEffort(int factor) {
    if (factor < 0) {
      throw new InputException("the effort must not be negative");
    }
    return new Magpie(options.withEffort(factor));
  }

  /** A copy whose games take their automata from a program, such as {@code ltl2tgba -DP -f %f}. */
  public Magpie withTranslator(String command) {
    return new Magpie(options.withTranslator(command));
  }

  /** Whether the system wins the game on an arena for some valuation, and how. */
  public Result solve(Arena arena, Specification specification) {
    return ask(
        specification,
        (request, job) -> play(arena.model, specification.on(arena.model), request, job));
  }

  /**
   * Whether a Mealy machine over the specification's signals satisfies it for some valuation: one
   * that sees each step's inputs before it sets the outputs. A TLSF file states its own semantics.
   */
  public Result synthesise(Specification specification) {
    return ask(specification, (request, job) -> play(null, specification.model(), request, job));
  }

  /** Whether a Moore machine does: one that sets each step's outputs before it sees the inputs. */
  public Result synthesiseMoore(Specification specification) {
    magpie.model.Specification goal =
        specification.model().withSignals(specification.model().signals().withMoore(true));
    return ask(specification, (request, job) -> play(null, goal, request, job));
  }

  private static Outcome play(
      magpie.model.@Nullable Arena arena,
      magpie.model.Specification goal,
      Request request,
      Job job) {
    Outcome outcome = Games.solve(arena, goal, request, job);
    return outcome.verdict().isYes()
            && Vacuity.isEvident(arena, goal, request.bounds(), job.work(), job)
        ? outcome.noting(Vacuity.WARNING)
        : outcome;
  }

  /** Why the game on an arena is lost, or whether it is won for a good reason. */
  public Explanation explain(Arena arena, Specification specification) {
    return explain(arena.model, () -> specification.on(arena.model));
  }

  /** The same for a game over signals. */
  public Explanation explain(Specification specification) {
    return explain(null, specification::model);
  }

  private Explanation explain(
      magpie.model.@Nullable Arena arena, Supplier<magpie.model.Specification> goal) {
    Job job = options.job();
    var soFar = new AtomicReference<>(magpie.problems.explain.Explanation.of(Verdict.UNKNOWN));
    try {
      return new Explanation(
          Task.watched(
              job, () -> Explainer.explain(arena, goal.get(), options.bounds(), soFar::set, job)));
    } catch (GaveUpException stop) {
      return new Explanation(
          Explainer.cutShort(
              Objects.requireNonNull(soFar.get()), String.valueOf(stop.getMessage())));
    }
  }

  /** Whether all paths of an arena, whoever owns its vertices, satisfy it for some valuation. */
  public Result check(Arena system, Specification specification) {
    return ask(
        specification,
        (request, job) -> Checks.check(system.model, specification.on(system.model), request, job));
  }

  /**
   * Whether a strategy wins, and with which least bounds, found without the game solver. A
   * counter-strategy is checked against the bounds that it was made to defeat.
   */
  public Result verify(Strategy strategy, Specification specification) {
    Valuation bounds = options.bounds();
    Valuation fixed = strategy.isCounterStrategy() ? strategy.valuation.with(bounds) : bounds;
    return ask(
        specification,
        (request, job) -> strategy.verify(specification, request.withBounds(fixed), job));
  }

  /** Whether some word satisfies the specification for some valuation. */
  public Result satisfiable(Specification specification) {
    return ask(
        specification, (request, job) -> Words.satisfiable(specification.model(), request, job));
  }

  /**
   * Whether every system, finite or not, that satisfies the premise for some valuation satisfies
   * the conclusion for some. The conclusion knows the premise's signals and numbers; see {@link
   * Specification#parse(String, Specification)}.
   */
  public Result implies(Specification premise, Specification conclusion) {
    return ask(
        conclusion,
        (request, job) ->
            Words.implies(
                premise.model(), conclusion.over(premise.model().signals()).model(), request, job));
  }

  /** The questions for each value of a parameter or a constant, from the first to the last. */
  public Sweep sweep(String name, long first, long last) {
    return sweep(
        name,
        LongStream.rangeClosed(first, last)
            .limit(magpie.batch.Sweep.MOST_VALUES + 1)
            .boxed()
            .toList());
  }

  /**
   * The questions for each of these values of a parameter or a constant. There may be from 1 to
   * 10,000.
   */
  public Sweep sweep(String name, List<Long> values) {
    return new Sweep(options, name, values);
  }

  /**
   * A specification's logic, its parameters' directions, and whether its bounds matter.
   *
   * @throws GaveUpException if it is cancelled, or runs out of time or memory
   */
  public Classification classify(Specification specification) {
    Job job = options.job();
    magpie.problems.Classification found =
        Task.watched(job, () -> Words.classify(specification.model(), options.bounds(), job));
    return new Classification(
        found.logic(),
        List.copyOf(found.growing()),
        List.copyOf(found.shrinking()),
        Optional.ofNullable(found.ltlEquivalent()),
        Optional.ofNullable(found.witness()).map(system -> new Arena(system, null)));
  }

  /**
   * A specification as text for other tools; with free parameters, the relativised one.
   *
   * @throws GaveUpException if it is cancelled, or runs out of time or memory
   */
  public String translate(Specification specification, Translation wanted) {
    Job job = options.job();
    return Task.watched(job, () -> translation(specification.model(), wanted, job));
  }

  private String translation(magpie.model.Specification subject, Translation wanted, Job job) {
    Valuation fixed = options.bounds();
    if (wanted == Translation.LTL) {
      return PortableText.of(Translations.ltl(subject, fixed, job));
    }
    StringBuilder text = new StringBuilder();
    try {
      AutomatonPrinter.print(
          wanted == Translation.PARITY
              ? Translations.parity(subject, fixed, job)
              : Translations.buchi(subject, fixed, job),
          text,
          job);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private Result ask(Specification subject, BiFunction<Request, Job, Outcome> question) {
    Job job = options.job();
    AtomicReference<Outcome> best = new AtomicReference<>(Outcome.of(Verdict.UNKNOWN));
    try {
      return new Result(
          Task.watched(job, () -> question.apply(options.request(best::set), job)), subject);
    } catch (GaveUpException stop) {
      Outcome salvaged = Objects.requireNonNull(best.get());
      return new Result(salvaged.noting(String.valueOf(stop.getMessage())), subject);
    }
  }
}
