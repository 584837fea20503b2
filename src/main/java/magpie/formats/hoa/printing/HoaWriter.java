package magpie.formats.hoa.printing;

import java.io.IOException;
import magpie.model.Player;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.Job;

/** Writes strategies in the Hanoi Omega-Automata format. */
public final class HoaWriter {
  /** The header line of a machine that is the environment's. Other tools pass over it. */
  public static final String COUNTER_STRATEGY = "magpie-player: environment\n";

  private HoaWriter() {}

  static String playerLine(Strategy strategy) {
    return strategy.player() == Player.ENVIRONMENT ? COUNTER_STRATEGY : "";
  }

  /**
   * Writes a Mealy machine whose {@code controllable-AP} are what the strategy's player sets, with
   * a {@code name:} header unless the name is empty.
   */
  public static void write(Strategy strategy, String name, Appendable out, Job job)
      throws IOException {
    if (strategy instanceof ArenaStrategy onArena) {
      PlayPrinter.print(onArena, name, out, job);
    } else if (strategy instanceof SignalMachine machine) {
      MachinePrinter.print(machine, name, out, job);
    }
  }
}
