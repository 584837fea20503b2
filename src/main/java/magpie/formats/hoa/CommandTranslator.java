package magpie.formats.hoa;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import magpie.automata.Translator;
import magpie.formats.spec.PortableText;
import magpie.io.CommandWords;
import magpie.io.Program;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.ListedAutomaton;
import magpie.model.ListedAutomaton.Edge;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;

/**
 * Takes deterministic automata from another program, such as Owl or Spot's {@code ltl2tgba}. No
 * shell is involved: the formula replaces {@code %f} within one argument, or if the command has no
 * {@code %f}, goes to the program's standard input.
 */
public final class CommandTranslator implements Translator {
  /** How long to wait for an answer where the user sets no limit. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private static final String PLACEHOLDER = "%f";

  private final List<String> words;
  private final Duration patience;

  /**
   * Checks the command, but does not run it yet. A translator that hangs must not hang Magpie, so
   * there is a limit even where the job has none.
   */
  public static CommandTranslator of(String command, boolean jobHasTimeout) {
    return new CommandTranslator(
        command, jobHasTimeout ? ChronoUnit.FOREVER.getDuration() : PATIENCE);
  }

  public CommandTranslator(String command, Duration patience) {
    this.words = CommandWords.of(command);
    this.patience = patience;
  }

  /** Every failure of the program is an {@link InputError}. */
  @Override
  public ListedAutomaton translate(Formula ltl, Job job) {
    job.progress().begin("waiting for the translator");
    Map<String, String> portable = portableNames(ltl);
    String formula = PortableText.of(renamed(ltl, portable));
    List<String> command = words.stream().map(word -> word.replace(PLACEHOLDER, formula)).toList();
    String input = command.equals(words) ? formula + "\n" : "";
    SourceText output = run(command, input, job);
    Map<String, String> original = new HashMap<>();
    portable.forEach((name, sent) -> original.put(sent, name));
    return restored(read(output, job), original);
  }

  private SourceText run(List<String> command, String input, Job job) {
    try (Program program = Program.start(new ProcessBuilder(command), patience, job)) {
      program.feed(input.getBytes(StandardCharsets.UTF_8));
      SourceText printed = program.output(out -> SourceText.read("<translator's output>", out));
      int status = program.status();
      if (status == 0 && !printed.text().isBlank()) {
        return printed;
      }
      String said = program.complaint();
      throw failure(
          (status == 0 ? "printed no automaton" : "failed with exit status " + status)
              + (said.isEmpty() ? "" : "; it said:\n" + said.indent(2).stripTrailing()));
    } catch (TimeoutException late) {
      throw failure(
          "gave no answer in "
              + patience.toSeconds()
              + " s and was stopped; --timeout sets another limit");
    } catch (IOException broken) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(broken.getCause(), broken).getMessage());
      throw failure(
          "cannot be started ("
              + reason
              + (reason.contains("error=7,")
                  ? "); without %f, the formula goes to its standard input"
                  : "); is it installed, and on the PATH?"));
    }
  }

  private InputError failure(String what) {
    return new InputError("the translator " + Spelling.shown(words.get(0)) + " " + what);
  }

  private ListedAutomaton read(SourceText output, Job job) {
    try {
      return HoaReader.read(output, job);
    } catch (InputError errors) {
      List<Diagnostic> all = new ArrayList<>(errors.diagnostics());
      all.add(
          new Diagnostic(
              null,
              "the translator "
                  + Spelling.shown(words.get(0))
                  + " must print one deterministic automaton in HOA, as do 'owl ltl2dpa -f %f' and"
                  + " 'ltl2tgba -DP -f %f'"));
      throw new InputError(all);
    }
  }

  /** Quotes have no common escape, and a locale may garble what is not ASCII in an argument. */
  private static Map<String, String> portableNames(Formula ltl) {
    List<String> names = ltl.find(Kind.ATOM).stream().map(Formula::name).toList();
    Set<String> taken = new HashSet<>(names);
    Map<String, String> portable = new HashMap<>();
    for (String name : names) {
      String sent = name;
      if (!name.chars().allMatch(c -> c > ' ' && c <= '~' && c != '"' && c != '\\')) {
        sent = "p" + portable.size();
        while (!taken.add(sent)) {
          sent += "_";
        }
      }
      portable.put(name, sent);
    }
    return portable;
  }

  private static Formula renamed(Formula formula, Map<String, String> names) {
    return formula.rewrite(
        node ->
            node.is(Kind.ATOM) ? Formula.atom(names.getOrDefault(node.name(), node.name())) : node);
  }

  private static ListedAutomaton restored(ListedAutomaton automaton, Map<String, String> original) {
    List<String> atoms = new ArrayList<>();
    for (String atom : automaton.atoms()) {
      String name = original.get(atom);
      if (name == null) {
        throw new InputError(
            "the translator's automaton reads "
                + Spelling.shown(atom)
                + ", which the formula lacks");
      }
      atoms.add(name);
    }
    List<List<Edge>> edges = automaton.edges();
    if (!atoms.equals(automaton.atoms())) {
      edges = edges.stream().map(state -> renamed(state, original)).toList();
    }
    return new ListedAutomaton(
        atoms,
        null,
        automaton.initial(),
        edges,
        automaton.marks(),
        automaton.acceptance(),
        automaton.acceptanceName(),
        automaton.deterministic());
  }

  private static List<Edge> renamed(List<Edge> edges, Map<String, String> names) {
    return edges.stream()
        .map(edge -> new Edge(renamed(edge.guard(), names), edge.target(), edge.marks()))
        .toList();
  }
}
