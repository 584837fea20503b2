package magpie.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import magpie.cli.questions.CheckCommand;
import magpie.cli.questions.ExplainCommand;
import magpie.cli.questions.ImpliesCommand;
import magpie.cli.questions.SatCommand;
import magpie.cli.questions.SolveCommand;
import magpie.cli.questions.SynthCommand;
import magpie.cli.questions.VerifyCommand;
import magpie.cli.running.Subcommand;
import magpie.cli.tools.BatchCommand;
import magpie.cli.tools.ClassifyCommand;
import magpie.cli.tools.DescribeCommand;
import magpie.cli.tools.DrawCommand;
import magpie.cli.tools.ParityCommand;
import magpie.cli.tools.PlayCommand;
import magpie.cli.tools.TranslateCommand;
import magpie.io.ExitStatus;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The list of commands. Describing one to picocli takes time, so a run builds only its own. */
@Command(
    name = "magpie",
    synopsisSubcommandLabel = "COMMAND",
    description = "Reactive synthesis and model checking for specifications that bound costs.",
    exitCodeListHeading = "%nExit status:%n" + ExitStatus.MEANINGS + "%n",
    footerHeading = "%nExamples:%n",
    footer = {"  magpie solve arenas/courier.arena specs/courier.spec", "  magpie solve --help"})
public final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "solve",
          "synth",
          "explain",
          "check",
          "verify",
          "implies",
          "sat",
          "describe",
          "classify",
          "translate",
          "parity",
          "play",
          "draw",
          "batch");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static @Nullable Subcommand named(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "synth" -> new SynthCommand();
      case "explain" -> new ExplainCommand();
      case "check" -> new CheckCommand();
      case "verify" -> new VerifyCommand();
      case "implies" -> new ImpliesCommand();
      case "sat" -> new SatCommand();
      case "describe" -> new DescribeCommand();
      case "classify" -> new ClassifyCommand();
      case "translate" -> new TranslateCommand();
      case "parity" -> new ParityCommand();
      case "play" -> new PlayCommand();
      case "draw" -> new DrawCommand();
      case "batch" -> new BatchCommand();
      default -> null;
    };
  }

  /** Every command under {@code magpie}, for the help, the manual pages and shell completion. */
  static CommandLine all() {
    CommandLine root = new CommandLine(new Commands());
    for (String name : NAMES) {
      root.addSubcommand(name, described(Objects.requireNonNull(named(name))));
    }
    return root;
  }

  /** A clause for an option that a command lacks: who has it, or else what was perhaps meant. */
  static String whereIs(String option, Set<String> known) {
    List<String> longer = known.stream().filter(name -> name.startsWith(option)).toList();
    List<String> owners = new ArrayList<>();
    all()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              OptionSpec same = command.getCommandSpec().optionsMap().get(option);
              if (same != null && !same.hidden()) {
                owners.add(name);
              }
            });
    return longer.isEmpty() && !owners.isEmpty()
        ? " here; it belongs to " + String.join(", ", owners)
        : Spelling.suggestion(option, longer.isEmpty() ? known : longer);
  }

  /** The command as picocli sees it. A formula may begin with {@code @}, so that names no file. */
  static CommandLine described(Subcommand command) {
    CommandLine line = new CommandLine(command).setExpandAtFiles(false);
    line.getCommandSpec().usageMessage().abbreviateSynopsis(true).longOptionsMaxWidth(24);
    return line;
  }
}
