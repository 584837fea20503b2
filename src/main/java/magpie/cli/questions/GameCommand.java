package magpie.cli.questions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import magpie.cli.options.Game;
import magpie.cli.options.Inputs;
import magpie.cli.options.SearchOptions;
import magpie.cli.options.SpecificationOptions;
import magpie.cli.output.Destination;
import magpie.cli.output.StrategyOptions;
import magpie.formats.aiger.AigerWriter;
import magpie.formats.hoa.CommandTranslator;
import magpie.formats.machines.ControllerReader;
import magpie.formats.results.StrategyFormat;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.optimisation.Objective;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.explain.Vacuity;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code solve} and {@code synth} share. */
abstract class GameCommand extends QuestionCommand {
  @Mixin SpecificationOptions specification;
  @Mixin SearchOptions search;
  @Mixin StrategyOptions strategy;

  @Option(
      names = "--translator",
      paramLabel = "COMMAND",
      description = "Take the parity automaton from another tool, such as 'owl ltl2dpa -f %%f'.")
  @Nullable String translator;

  @Option(
      names = "--automaton",
      paramLabel = "FILE.hoa",
      description = "Take the deterministic automaton from a file. SPEC may then be left out.")
  @Nullable String automaton;

  private boolean explicable;

  /** Reads the game, whose automaton the user may have supplied. */
  abstract Game read(@Nullable ListedAutomaton supplied, Inputs inputs);

  /** The format that a flag such as {@code --aiger} asks for. */
  @Nullable StrategyFormat flagged() {
    return null;
  }

  @Override
  final @Nullable String output() {
    return strategy.output;
  }

  @Override
  final @Nullable String format() {
    return strategy.format;
  }

  @Override
  final @Nullable String advice(Outcome outcome) {
    return outcome.verdict().isNo() && explicable
        ? "magpie: to see why, run 'explain' on the same inputs"
        : null;
  }

  @Override
  public final Outcome decide(Inputs inputs, Job job) {
    Objective objective = search.objective();
    strategy.applyTo(job);
    Game game = read(automaton == null ? null : inputs.automaton(inputs.source(automaton)), inputs);
    if (translator != null && game.automaton() != null) {
      throw new InputError("the automaton is given, so --translator has nothing to translate");
    }
    explicable = game.automaton() == null;
    Valuation fixed = inputs.bounds(bounds);
    SweepOutput table = table();
    boolean eitherPlayer =
        table == null ? direct(game, fixed, inputs) : expect(table, game, inputs);
    Request request =
        new Request(
            fixed,
            objective,
            strategy.verdictOnly,
            translator == null ? null : CommandTranslator.of(translator, running.timeout != null),
            game.automaton(),
            this::remember);
    if (!eitherPlayer && !json && !strategy.verify) {
      request = request.withoutCounterStrategy();
    }
    boolean unshown =
        table == null ? search.pareto && strategy.showsNone(flagged()) : !eitherPlayer;
    if (unshown && objective != null && !json && !strategy.verify) {
      request = request.withoutControllers();
    }
    Outcome outcome =
        table == null
            ? solve(game, request, inputs, job)
            : table.sweep().solve(game.arena(), game.specification(), request, job);
    return strategy.verify ? verified(outcome, game, job) : outcome;
  }

  private Outcome solve(Game game, Request request, Inputs inputs, Job job) {
    Arena arena = game.arena();
    Specification goal = game.specification();
    long before = job.work();
    Outcome outcome = Games.solve(arena, goal, request, job);
    if (!outcome.verdict().isYes()
        || !explicable
        || !Vacuity.isEvident(arena, goal, request.bounds(), job.work() - before, job)) {
      return outcome;
    }
    inputs.warn(Vacuity.WARNING + "; see 'explain'");
    return json ? outcome.noting(Vacuity.WARNING) : outcome;
  }

  /** Chooses the destination, and tells whether a counter-strategy would be shown there. */
  private boolean direct(Game game, Valuation fixed, Inputs inputs) {
    if (strategy.output != null || strategy.format != null || flagged() != null) {
      List<String> open = Games.promptParameters(game.specification(), fixed);
      if (!open.isEmpty() && !strategy.verdictOnly) {
        throw new InputError(
            "each value of the assumptions' parameters has a controller of its own; choose one"
                + " with --bound "
                + open.get(0)
                + "=N");
      }
    }
    Destination destination = strategy.destination(game, flagged(), search.pareto, inputs);
    boolean unasked = destination instanceof Destination.Printed printed && !printed.eitherPlayer();
    sendTo(json && unasked && flagged() == null ? new Destination.Nowhere() : destination);
    return !unasked;
  }

  private boolean expect(SweepOutput table, Game game, Inputs inputs) {
    if (flagged() != null) {
      throw new InputError(
          "--sweep prints a table, and so no controller; leave out --aiger and --dot");
    }
    table.expect(game, inputs);
    return table.showsStrategies();
  }

  /** The outcome, once each of its strategies has passed the check that {@code verify} makes. */
  private Outcome verified(Outcome outcome, Game game, Job job) {
    List<Outcome.Point> points = outcome.pareto();
    if (points == null) {
      Valuation valuation = Objects.requireNonNullElse(outcome.valuation(), Valuation.EMPTY);
      points = List.of(new Outcome.Point(valuation, outcome.strategy()));
    }
    boolean checked = false;
    for (Outcome.Point point : points) {
      if (point.strategy() != null) {
        job.progress().begin("verifying");
        if (game.verify(asWritten(point.strategy(), job), Request.of(point.valuation(), null), job)
            .verdict()
            .isNo()) {
          throw new IllegalStateException("the strategy fails its check");
        }
        checked = true;
      }
    }
    return checked ? outcome.noting("The strategy was verified.") : outcome;
  }

  /**
   * A controller that is asked for as a circuit is checked as the circuit that its text reads as.
   */
  private Strategy asWritten(Strategy found, Job job) {
    if (!(found instanceof SignalMachine machine
        && found.player() == Player.SYSTEM
        && strategy.wantsCircuit(flagged()))) {
      return found;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      AigerWriter.write(machine, false, text, job);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    SourceText circuit = SourceText.of("<circuit>", text.toString(StandardCharsets.UTF_8));
    return ControllerReader.read(circuit, machine.signals(), job).strategy();
  }
}
