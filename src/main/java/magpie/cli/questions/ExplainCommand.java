package magpie.cli.questions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import magpie.batch.Sweep;
import magpie.cli.options.BoundOptions;
import magpie.cli.options.Game;
import magpie.cli.options.Inputs;
import magpie.cli.options.ModelOptions;
import magpie.cli.options.SignalOptions;
import magpie.cli.options.SpecificationOptions;
import magpie.cli.running.Reply;
import magpie.cli.running.Streams;
import magpie.formats.results.ExplanationJson;
import magpie.formats.results.ExplanationSweep;
import magpie.formats.results.ExplanationText;
import magpie.io.ExitStatus;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import magpie.problems.explain.Explainer;
import magpie.problems.explain.Explanation;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says why a game is lost or won. */
@Command(
    customSynopsis = "magpie explain [OPTIONS] [ARENA] SPEC",
    description =
        "Solve a game and say why. If it is lost: which guarantees conflict, which bounds would win,"
            + " and a play that shows it. If it is won: whether that is vacuous, and which assumptions"
            + " are not needed.",
    footerHeading = "%nExample:%n",
    footer = {"  magpie explain specs/arbiter.spec --bound x=0"})
public final class ExplainCommand extends ReportingCommand {
  @Parameters(
      arity = "0..2",
      paramLabel = "[ARENA] SPEC",
      hideParamSyntax = true,
      description = "The arena or model, unless the game is over signals, and the specification.")
  List<String> files = new ArrayList<>();

  @Mixin SpecificationOptions specification;
  @Mixin SignalOptions signals;
  @Mixin ModelOptions model;

  @Option(
      names = "--sweep",
      paramLabel = "NAME=A..B",
      description = "Explain once for each value of a parameter or a constant, as a table.")
  @Nullable String swept;

  // So that the command line of a lost search can stay as it is.
  @Option(
      names = {"--optimize", "--optimise", "--pareto", "-r", "--realizability"},
      hidden = true)
  boolean[] unneeded = {};

  private final Map<Long, Explanation> byValue = new ConcurrentHashMap<>();
  private volatile @Nullable Sweep sweep;
  private volatile Explanation soFar = Explanation.of(Verdict.UNKNOWN);

  @Override
  public int answer(Streams streams, Reply reply, Job job) throws IOException {
    Sweep values = swept == null ? null : BoundOptions.sweep(swept);
    Inputs inputs = new Inputs(streams, job, values);
    if (values == null) {
      present(explain(inputs, job), reply, job.progress());
      return ExitStatus.of(soFar.verdict());
    }
    sweep = values;
    values.run(
        () -> {
          inputs.rewind();
          byValue.put(values.value(), explain(inputs, job));
          return Outcome.of(soFar.verdict());
        },
        job);
    boolean whole = soFar.verdict() != Verdict.UNKNOWN;
    present(values, whole ? null : "gave up", reply, job.progress());
    return whole ? ExitStatus.YES : ExitStatus.UNKNOWN;
  }

  private Explanation explain(Inputs inputs, Job job) {
    Game game = Game.read(files, specification, signals, model.settings(), inputs);
    if (game.automaton() != null) {
      throw new InputError(
          "an automaton has no statements to quote; explain needs the specification");
    }
    soFar =
        Explainer.explain(
            game.arena(), game.specification(), inputs.bounds(bounds), more -> soFar = more, job);
    return soFar;
  }

  @Override
  public void salvage(Reply reply, String reason, Progress progress) throws IOException {
    Explanation last = soFar;
    if (sweep != null) {
      present(sweep, reason, reply, progress);
    } else if (last.verdict() == Verdict.UNKNOWN) {
      giveUp(reply, reason, progress);
    } else {
      present(Explainer.cutShort(last, reason), reply, progress);
    }
  }

  @Override
  public int salvagedStatus() {
    return sweep == null ? ExitStatus.of(soFar.verdict()) : ExitStatus.UNKNOWN;
  }

  private void present(Sweep values, @Nullable String reason, Reply reply, Progress progress)
      throws IOException {
    Map<Long, Explanation> all = new LinkedHashMap<>();
    for (long value : values.answers().keySet()) {
      all.put(value, byValue.getOrDefault(value, Explanation.of(Verdict.UNKNOWN)));
    }
    ExplanationSweep report = new ExplanationSweep(values.name(), all);
    if (json) {
      printObject(object -> report.writeFields(reason, object, Job.unlimited()), reply, progress);
    } else {
      reply.printText(report::writeText);
    }
  }

  private void present(Explanation explanation, Reply reply, Progress progress) throws IOException {
    Job job = Job.unlimited();
    if (json) {
      printObject(object -> ExplanationJson.writeFields(explanation, object, job), reply, progress);
    } else {
      reply.print(explanation.verdict() + "\n");
      reply.printText(out -> ExplanationText.write(explanation, out, job));
    }
  }
}
