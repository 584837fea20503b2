package magpie.formats.hoa.printing;

import java.io.IOException;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.Job;

/** Writes automata and strategies in the Hanoi Omega-Automata format. */
public final class HoaWriter {
  /** The header line of a machine that is the environment's. Other tools pass over it. */
  public static final String COUNTER_STRATEGY = "magpie-player: environment\n";

  private HoaWriter() {}

  static String playerLine(Strategy strategy) {
    return strategy.player() == Player.ENVIRONMENT ? COUNTER_STRATEGY : "";
  }

  public static void write(ListedAutomaton automaton, Appendable out) throws IOException {
    write(automaton, out, Job.unlimited());
  }

  public static void write(ListedAutomaton automaton, Appendable out, Job job) throws IOException {
    AutomatonPrinter.print(automaton, out, job);
  }

  /** Writes a Mealy machine whose {@code controllable-AP} are what the strategy's player sets. */
  public static void write(Strategy strategy, Appendable out) throws IOException {
    write(strategy, out, Job.unlimited());
  }

  public static void write(Strategy strategy, Appendable out, Job job) throws IOException {
    write(strategy, "", out, job);
  }

  /** The same, with a {@code name:} header unless the name is empty. */
  public static void write(Strategy strategy, String name, Appendable out, Job job)
      throws IOException {
    if (strategy instanceof ArenaStrategy onArena) {
      PlayPrinter.print(onArena, name, out, job);
    } else if (strategy instanceof SignalMachine machine) {
      MachinePrinter.print(machine, name, out, job);
    }
  }
}
