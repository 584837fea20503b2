package magpie.cli.options;

import java.util.List;
import magpie.formats.prism.ModelSettings;
import magpie.formats.text.FileKind;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.controllers.Strategy;
import magpie.problems.AutomatonChecks;
import magpie.problems.Checks;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A game as the user posed it.
 *
 * @param arena null for a game over signals
 * @param automaton the specification's automaton, if the user supplies it
 */
public record Game(
    @Nullable Arena arena, Specification specification, @Nullable ListedAutomaton automaton) {
  /** The specification of a game whose automaton says all. */
  public static Specification unspecified(Signals signals) {
    return Specification.of(signals, List.of());
  }

  /**
   * The game of the arguments {@code [ARENA] SPEC}: that of {@code solve} if there is an arena, and
   * else that of {@code synth}.
   */
  public static Game read(
      List<String> files,
      SpecificationOptions specification,
      SignalOptions signals,
      ModelSettings model,
      Inputs inputs) {
    if (files.size() > 2) {
      throw new InputError("'" + files.get(2) + "' is one argument too many");
    }
    if (files.size() > (specification.given() ? 0 : 1)) {
      signals.refuseOnArena();
      Arena arena = inputs.arena(inputs.source(files.get(0)), model);
      SourceText source = specification.source(files.size() > 1 ? files.get(1) : null, inputs);
      return new Game(arena, specification.read(source, arena, inputs), null);
    }
    SourceText source = specification.source(files.isEmpty() ? null : files.get(0), inputs);
    requireSpecification(source, model);
    return FileKind.of(source) == FileKind.HOA
        ? signals.gameOf(inputs.automaton(source), inputs)
        : new Game(null, signals.read(source, specification, inputs), null);
  }

  public static boolean isArena(SourceText source) {
    return FileKind.of(source) == FileKind.ARENA || FileKind.of(source) == FileKind.MODEL;
  }

  /** Checks the one input of a game over signals. */
  public static void requireSpecification(SourceText source, ModelSettings model) {
    if (isArena(source)) {
      throw new InputError(
          "a specification is missing after the arena: name a file, or give -f FORMULA");
    }
    model.refuseFor("there is no model");
  }

  /** Whether a strategy wins this game for its player. */
  public Outcome verify(Strategy strategy, Request request, Job job) {
    return automaton != null && specification.statements().isEmpty()
        ? AutomatonChecks.verify(strategy, automaton, request, job)
        : Checks.verify(strategy, specification, request, job);
  }
}
