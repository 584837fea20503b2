package magpie.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import magpie.formats.arena.ArenaReader;
import magpie.formats.prism.ModelSettings;
import magpie.io.SourceText;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Costs;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One question, answered for each value of a parameter or a constant. The question reads its inputs
 * through this class, which puts the current value in, and keeps the arena and its solved games for
 * as long as the value does not change them.
 */
public final class Sweep {
  public static final int MOST_VALUES = 10_000;

  private final String name;
  private final List<Long> values;
  private final Map<Long, Outcome> answers = new LinkedHashMap<>();
  private final Set<String> namesRead = new TreeSet<>();
  private long value;
  private boolean isConstant;
  private @Nullable Arena arena;
  private @Nullable Object board;
  private @Nullable Games games;

  /** A sweep over these values, in this order and each once. */
  public Sweep(String name, List<Long> values) {
    this.name = name;
    this.values = List.copyOf(new LinkedHashSet<>(values));
    if (values.isEmpty() || values.size() > MOST_VALUES) {
      throw new InputError("a sweep takes from 1 to " + MOST_VALUES + " values");
    }
    if (Collections.min(values) < 0 || Collections.max(values) > Costs.LARGEST) {
      throw new InputError("the values of a sweep must be from 0 to 2^62");
    }
  }

  public String name() {
    return name;
  }

  /** The value that is being asked about. */
  public long value() {
    return value;
  }

  /** Asks the question for each value in turn, until an answer is {@code UNKNOWN}. */
  public Map<Long, Outcome> run(Supplier<Outcome> question, Job job) {
    for (long next : values) {
      job.check();
      value = next;
      job.progress().narrowedTo(name + " = " + value);
      Outcome outcome = ask(question);
      synchronized (answers) {
        answers.put(next, outcome);
      }
      if (outcome.verdict() == Verdict.UNKNOWN) {
        break;
      }
    }
    return answers();
  }

  private Outcome ask(Supplier<Outcome> question) {
    try {
      return question.get();
    } catch (InputError error) {
      if (value == values.get(0)) {
        throw error;
      }
      List<Diagnostic> all = new ArrayList<>(error.diagnostics());
      all.add(new Diagnostic(null, "the sweep had come to " + name + " = " + value));
      throw new InputError(all);
    }
  }

  /** An answer for every value; {@code UNKNOWN} where there is none yet. Any thread may ask. */
  public Map<Long, Outcome> answers() {
    Map<Long, Outcome> all = new LinkedHashMap<>();
    synchronized (answers) {
      values.forEach(
          each -> all.put(each, answers.getOrDefault(each, Outcome.of(Verdict.UNKNOWN))));
    }
    return all;
  }

  /** The question's one arena, which is read again only if the name is a constant of it. */
  public Arena arena(
      SourceText source, ModelSettings settings, Job job, List<Diagnostic> warnings) {
    if (arena != null) {
      return arena;
    }
    Set<String> constants = ArenaReader.constantsOf(source);
    namesRead.addAll(constants);
    if (!constants.contains(name)) {
      arena = ArenaReader.read(source, settings, job, warnings);
      return arena;
    }
    refuseAlsoFixed(settings.constants().containsKey(name));
    isConstant = true;
    return ArenaReader.read(source, settings.sweeping(name, value), job, warnings);
  }

  /**
   * One of the question's specifications.
   *
   * @param reader reads it with new values for some of its constants
   */
  public Specification specification(
      Map<String, Long> constants, Function<Map<String, Long>, Specification> reader) {
    Specification usual = reader.apply(constants);
    namesRead.addAll(usual.wording().constants().keySet());
    namesRead.addAll(Parameters.of(usual.formula()).keySet());
    if (!usual.wording().constants().containsKey(name)) {
      return usual;
    }
    refuseAlsoFixed(constants.containsKey(name));
    isConstant = true;
    Map<String, Long> changed = new HashMap<>(constants);
    changed.put(name, value);
    return reader.apply(changed);
  }

  /** The fixed parameters, once all inputs are read. */
  public Valuation bounds(Valuation fixed) {
    if (isConstant) {
      return fixed;
    }
    if (!namesRead.contains(name)) {
      throw new InputError(
          "there is no parameter or constant "
              + Spelling.shown(name)
              + " to sweep"
              + Spelling.suggestion(name, namesRead));
    }
    refuseAlsoFixed(fixed.has(name));
    return fixed.with(name, value);
  }

  private void refuseAlsoFixed(boolean fixed) {
    if (fixed) {
      throw new InputError(Spelling.shown(name) + " is swept, so it cannot be fixed as well");
    }
  }

  /** Solves a game on an arena, or without one over signals. */
  @SuppressWarnings("ReferenceEquality") // An arena that was not read again is the same object.
  public Outcome solve(@Nullable Arena on, Specification specification, Request request, Job job) {
    Signals signals = specification.signals();
    if (games == null || !(on == null ? signals.equals(board) : on == board)) {
      board = on == null ? signals : on;
      games = new Games(on, signals, request);
    }
    return games.answer(specification, request, job);
  }
}
