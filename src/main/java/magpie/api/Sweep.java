package magpie.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import magpie.formats.arena.ArenaReader;
import magpie.io.Decoding;
import magpie.problems.Checks;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.problems.Words;
import magpie.support.Job;

/**
 * Asks a question once for each value of a parameter, or of a constant of the specification or the
 * model. It comes from {@link Magpie#sweep}, whose options hold for each value, while its timeout
 * is for all together. It is immutable.
 *
 * <p>Each method returns the answers by value, in order. If it is cut short, those that are missing
 * are {@link Result.Verdict#UNKNOWN}.
 */
public final class Sweep {
  private final Options options;
  private final String name;
  private final List<Long> values;

  private interface Question {
    Outcome ask(magpie.batch.Sweep sweep, Job job);
  }

  Sweep(Options options, String name, List<Long> values) {
    this.options = options;
    this.name = Decoding.canonical(name);
    this.values = List.copyOf(values);
  }

  /** As {@link Magpie#solve}. */
  public Map<Long, Result> solve(Arena arena, Specification specification) {
    return run(
        specification,
        (sweep, job) -> {
          magpie.model.Arena on = arena(arena, sweep, job);
          return sweep.solve(on, specification.at(sweep, on), request(sweep), job);
        });
  }

  /** As {@link Magpie#synthesise}. */
  public Map<Long, Result> synthesise(Specification specification) {
    return run(
        specification,
        (sweep, job) -> sweep.solve(null, specification.at(sweep, null), request(sweep), job));
  }

  /** As {@link Magpie#check}. */
  public Map<Long, Result> check(Arena system, Specification specification) {
    return run(
        specification,
        (sweep, job) -> {
          magpie.model.Arena on = arena(system, sweep, job);
          return Checks.check(on, specification.at(sweep, on), request(sweep), job);
        });
  }

  /** As {@link Magpie#satisfiable}. */
  public Map<Long, Result> satisfiable(Specification specification) {
    return run(
        specification,
        (sweep, job) -> Words.satisfiable(specification.at(sweep, null), request(sweep), job));
  }

  /** As {@link Magpie#implies}. */
  public Map<Long, Result> implies(Specification premise, Specification conclusion) {
    return run(
        conclusion,
        (sweep, job) -> {
          magpie.model.Specification first = premise.at(sweep, null);
          magpie.model.Specification second = conclusion.over(first.signals()).at(sweep, null);
          return Words.implies(first, second, request(sweep), job);
        });
  }

  private magpie.model.Arena arena(Arena arena, magpie.batch.Sweep sweep, Job job) {
    Model origin = arena.origin;
    return origin == null || !ArenaReader.constantsOf(origin.source).contains(name)
        ? arena.model
        : sweep.arena(origin.source, origin.settingsWithout(name), job, new ArrayList<>());
  }

  private Request request(magpie.batch.Sweep sweep) {
    return options.request(partial -> {}).withBounds(sweep.bounds(options.bounds()));
  }

  private Map<Long, Result> run(Specification specification, Question question) {
    magpie.batch.Sweep sweep = new Task<>(() -> new magpie.batch.Sweep(name, values)).result();
    Job job = options.job();
    Map<Long, Outcome> answers;
    try {
      answers = Task.watched(job, () -> sweep.run(() -> question.ask(sweep, job), job));
    } catch (GaveUpException stop) {
      answers = sweep.answers();
      answers.replaceAll(
          (value, outcome) ->
              outcome.verdict() == Verdict.UNKNOWN
                  ? outcome.noting(String.valueOf(stop.getMessage()))
                  : outcome);
    }
    Map<Long, Result> results = new LinkedHashMap<>();
    answers.forEach((value, outcome) -> results.put(value, new Result(outcome, specification)));
    return Collections.unmodifiableMap(results);
  }
}
