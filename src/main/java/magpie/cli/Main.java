package magpie.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import magpie.cli.options.SpotHabits;
import magpie.cli.running.Failures;
import magpie.cli.running.Streams;
import magpie.cli.running.Subcommand;
import magpie.io.ExitStatus;
import magpie.support.InputError;
import magpie.support.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code magpie} program. */
public final class Main {
  static {
    // Otherwise picocli looks for Groovy and loads java.sql and java.time on every start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private Main() {}

  public static void main(String[] arguments) {
    int status = ExitStatus.BUG;
    try {
      status = run(List.of(arguments), Streams.ofProcess());
    } finally {
      // Left to itself the JVM would exit with 1, which is a verdict.
      System.exit(status);
    }
  }

  /** Runs a command line, and returns its exit status. */
  static int run(List<String> arguments, Streams streams) {
    try {
      return dispatch(arguments, streams);
    } catch (ParameterException misuse) {
      streams.err().print(explain(misuse));
      return ExitStatus.BAD_INPUT;
    } catch (Throwable failure) {
      return Failures.report(failure, streams.err());
    }
  }

  private static int dispatch(List<String> arguments, Streams streams) throws IOException {
    if (arguments.isEmpty()) {
      streams.err().print(usage(Commands.all()));
      return ExitStatus.BAD_INPUT;
    }
    String name = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    switch (name) {
      case "-V", "--version" -> streams.print(version());
      case "-h", "--help", "help" -> {
        if (!rest.isEmpty()) {
          return execute(rest.get(0), List.of("--help"), streams);
        }
        streams.print(usage(Commands.all()));
      }
      default -> {
        return execute(name, rest, streams);
      }
    }
    return ExitStatus.YES;
  }

  private static int execute(String name, List<String> arguments, Streams streams)
      throws IOException {
    Subcommand command = Commands.named(name);
    if (command == null) {
      boolean misplaced = name.startsWith("-") || name.contains(".") || name.contains("/");
      throw new InputError(
          misplaced
              ? "a command comes before '" + name + "': one of " + String.join(", ", Commands.NAMES)
              : "there is no command '" + name + "'" + Spelling.suggestion(name, Commands.NAMES));
    }
    if (PlainArguments.fill(command, OptionTable.rowsOf(name), arguments)) {
      return command.execute(streams);
    }
    return parseAndExecute(name, arguments, streams);
  }

  private static int parseAndExecute(String name, List<String> arguments, Streams streams)
      throws IOException {
    Subcommand command = Objects.requireNonNull(Commands.named(name));
    CommandLine line = Commands.described(command).setCommandName("magpie " + name);
    line.parseArgs(arguments.toArray(new String[0]));
    if (command.help || command.version) {
      streams.print(command.help ? usage(line) : version());
      return ExitStatus.YES;
    }
    return command.execute(streams);
  }

  private static String usage(CommandLine line) {
    return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String explain(ParameterException misuse) {
    String text = "magpie: " + misuse.getMessage() + "\n";
    if (misuse instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).split("=", 2)[0];
      Set<String> known = misuse.getCommandLine().getCommandSpec().optionsMap().keySet();
      String instead = SpotHabits.instead(option);
      text =
          "magpie: there is no option '"
              + option
              + (instead != null ? "'; " + instead : "'" + Commands.whereIs(option, known))
              + "\n";
    }
    return text + "Try '" + misuse.getCommandLine().getCommandName() + " --help'.\n";
  }

  static String version() throws IOException {
    try (InputStream in = Main.class.getResourceAsStream("version.txt")) {
      return "magpie " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip() + "\n";
    }
  }
}
