package magpie.cli.tools;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import magpie.cli.options.BoundOptions;
import magpie.cli.options.Inputs;
import magpie.cli.options.ModelOptions;
import magpie.cli.options.SearchOptions;
import magpie.cli.options.SignalOptions;
import magpie.cli.options.SpecificationOptions;
import magpie.cli.running.LiveCommand;
import magpie.cli.running.Streams;
import magpie.formats.results.OutcomeText;
import magpie.formats.strategy.StrategyReader;
import magpie.io.ExitStatus;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.play.Dialogue;
import magpie.play.Play;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.goals.Goal;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A play against a strategy, in the terminal. */
@Command(
    customSynopsis = "magpie play [OPTIONS] [ARENA] [SPEC] [--strategy FILE]",
    description =
        "Play against a strategy, and see how each statement stands. Without --strategy the game"
            + " is solved first; if it is lost, you play the system.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  magpie play arenas/courier.arena specs/courier.spec --optimize",
      "  magpie play arenas/courier.arena specs/courier.spec --bound x=6",
      "  magpie play specs/arbiter.spec --random --seed 7 --steps 10"
    })
public final class PlayCommand extends LiveCommand {
  @Parameters(
      arity = "0..3",
      paramLabel = "[ARENA] [SPEC]",
      hideParamSyntax = true,
      description = "The arena or model, unless the game is over signals, and the specification.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "FILE",
      description = "A strategy in JSON, HOA or AIGER. SPEC may then be left out.")
  @Nullable String strategyFile;

  @Option(names = "--random", description = "Let chance make your moves.")
  boolean random;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same random moves. Default: 0.")
  long seed;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The length of a random play. Default: 20.")
  @Nullable Long steps;

  @Mixin SpecificationOptions specification;
  @Mixin SignalOptions signals;
  @Mixin ModelOptions model;
  @Mixin BoundOptions bounds;
  @Mixin SearchOptions search;

  @Override
  public int run(Streams streams) throws IOException {
    checkOptions();
    Job job = Job.unlimited();
    Inputs inputs = new Inputs(streams, job);
    Exhibit exhibit = Exhibit.read(files, strategyFile, model.settings(), inputs);
    if (exhibit.strategy() != null && search.objective() != null) {
      throw new InputError(
          "a saved strategy is played as it is; leave out --optimize and --pareto");
    }
    Specification goal = exhibit.goal(specification, signals, inputs, job);
    StrategyReader.Saved<?> opponent = exhibit.saved(goal, job);
    // This throws if the names or the bounds do not fit.
    Goal.ofGame(exhibit.arena(), goal, bounds.valuation());
    if (opponent == null) {
      Outcome outcome = solve(exhibit.arena(), goal, job);
      StringBuilder text = new StringBuilder(outcome.verdict() + "\n");
      OutcomeText.write(outcome, true, text, job);
      streams.print(text.toString());
      if (outcome.strategy() == null) {
        streams
            .err()
            .println("magpie: there is no strategy to play against; fix each bound with --bound");
        return ExitStatus.of(outcome.verdict());
      }
      opponent =
          new StrategyReader.Saved<>(
              outcome.strategy(), Objects.requireNonNullElse(outcome.valuation(), Valuation.EMPTY));
    }
    Valuation limits = opponent.valuation().with(bounds.valuation());
    converse(Play.begin(opponent.strategy(), goal, limits), streams);
    return ExitStatus.YES;
  }

  private void checkOptions() {
    if (steps != null && (!random || steps < 0)) {
      throw new InputError("--steps takes the length of a play with --random: 0 or more");
    }
    if (!random
        && (files.contains("-") || "-".equals(strategyFile) || "-".equals(specification.file))) {
      throw new InputError("your moves come from standard input, so no file can; add --random");
    }
  }

  private Outcome solve(@Nullable Arena arena, Specification goal, Job job) {
    Request request = Request.of(bounds.valuation(), search.objective());
    return Games.solve(arena, goal, request, job);
  }

  @SuppressWarnings("SystemConsoleNull") // The launchers pick the console that is null in a pipe.
  private void converse(Play start, Streams streams) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8));
    Dialogue dialogue = new Dialogue(start, seed, out);
    if (random) {
      dialogue.againstChance(steps == null ? 20 : steps);
    } else {
      dialogue.againstPerson(
          new BufferedReader(new InputStreamReader(streams.in(), StandardCharsets.UTF_8)),
          !streams.terminal() || System.console() == null);
    }
  }
}
