package magpie.synthesis.smallmachines;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import magpie.checking.Requirements;
import magpie.circuits.CircuitSearch;
import magpie.logic.Formula;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;

/**
 * Replaces a strategy over signals by a smaller one that enforces the same formula. A table and a
 * circuit are small in different ways, so each is searched for apart. All work is counted in units,
 * and multiplied by the job's effort.
 */
public final class SmallMachines {
  private static final long UNITS_FOR_UNFOLDING = 200_000;
  private static final long UNITS_FOR_ENCODING = 300_000;
  private static final long UNITS_FOR_GATES = 300_000;

  /**
   * What each part costs before its search begins, for each signal, gate and latch of the whole.
   */
  private static final long UNITS_TO_SET_UP = 50;

  private static final long MOST_UNITS_TO_SET_UP = 3_000_000;

  /** A tiny circuit does not get all of the work for gates. */
  private static final long UNITS_PER_NODE = 6000;

  /** Many gates on few latches are the mark of a flat table, which a better code shrinks most. */
  private static final int FLAT_GATES_PER_PAIR_OF_LATCHES = 8;

  private static final long EXTRA_UNITS_PER_NODE = 2000;
  private static final long MOST_EXTRA_UNITS = 16_000_000;

  /** How many sweeps of the search among circuits may pass in vain. */
  private static final int PATIENCE = 8;

  private final SignalMachine machine;
  private final Formula goal;

  private SmallMachines(SignalMachine machine, Formula goal) {
    this.machine = machine;
    this.goal = goal;
  }

  /**
   * A machine that enforces the goal too. Its circuit is searched for only if it is asked for, and
   * so is its table if the given machine is a circuit.
   *
   * @param goal what the machine's player enforces with it; no parameter is free in it
   */
  public static SignalMachine smaller(SignalMachine machine, Formula goal, Job job) {
    if (job.effort() == 0) {
      return machine;
    }
    SmallMachines search = new SmallMachines(machine, goal);
    Circuit circuit = machine.circuit();
    SignalMachine lazy =
        circuit == null
            ? SmallTables.of(machine, goal, job)
            : SignalMachine.of(
                machine.signals(),
                machine.player(),
                circuit,
                part -> SmallTables.of(machine, goal, part),
                job);
    return lazy.withCircuitSearch(search::smallCircuit);
  }

  /** Each part is searched alone, with a share of the effort, and then all together. */
  private Circuit smallCircuit(Job job) {
    Circuit whole = CircuitSearch.smallCircuit(machine, UNITS_FOR_GATES / 2 * job.effort(), job);
    List<Formula> requirements = whole.size() == 0 ? List.of() : Requirements.of(goal, job);
    List<RequirementGroup> parts = RequirementGroup.of(requirements, machine.emitted());
    long setUp = UNITS_TO_SET_UP * parts.size() * (whole.size() + machine.signals().all().size());
    if (parts.isEmpty() || setUp > MOST_UNITS_TO_SET_UP * job.effort()) {
      return whole;
    }
    List<Circuit> shares = new ArrayList<>();
    long total = 1;
    for (RequirementGroup part : parts) {
      shares.add(part.shareOf(whole));
      total += shares.get(shares.size() - 1).size();
    }
    for (int i = 0; i < parts.size(); i++) {
      Circuit share = shares.get(i);
      if (share.size() > 0) {
        double effort = job.effort() * (share.size() + 1.0) / total;
        List<Circuit> starts = starts(parts.get(i), share, effort, job);
        Circuit least = leastFrom(starts, parts.get(i).requirements(), effort, job);
        shares.set(i, parts.get(i).shareOf(least));
      }
    }
    Circuit joined = Circuit.sideBySide(shares);
    Circuit better = joined.size() < whole.size() ? joined : whole;
    return parts.size() == 1
        ? better
        : leastFrom(new ArrayList<>(List.of(better)), requirements, job.effort() / 4.0, job);
  }

  /** The given circuit of a part, and those of its smallest tables. */
  private List<Circuit> starts(RequirementGroup part, Circuit given, double effort, Job job) {
    long latches = given.latches().length;
    boolean flat = given.size() > FLAT_GATES_PER_PAIR_OF_LATCHES * latches * latches;
    long extra = flat ? Math.min(MOST_EXTRA_UNITS, EXTRA_UNITS_PER_NODE * given.size()) : 0;
    List<Circuit> starts = new ArrayList<>(List.of(given));
    SignalMachine table = SignalMachine.of(machine.signals(), machine.player(), given, job);
    if (latches == 0
        || !table.unfoldsWithin((long) ((UNITS_FOR_UNFOLDING + extra) * effort), job)) {
      return starts;
    }
    // Fewer states are only one way to fewer gates, so they get less work than for a table.
    SignalMachine merged =
        SmallTables.merged(SmallTables.quotient(table, job), part.requirements(), effort / 2, job);
    SignalMachine least = SmallTables.bySat(merged, part.requirements(), effort / 5, job);
    long units = (long) ((UNITS_FOR_ENCODING + extra) * effort);
    if (merged.states() <= 2 * given.size()) {
      starts.add(encoded(merged, part, units, job));
    }
    if (least.states() < merged.states()) {
      starts.add(encoded(least, part, units, job));
    }
    return starts;
  }

  private static Circuit encoded(SignalMachine table, RequirementGroup part, long units, Job job) {
    List<BitSet> meanings =
        job.attempt(units / 2, attempt -> Meanings.of(table, part.requirements(), attempt));
    return part.shareOf(
        CircuitSearch.smallCircuit(table, meanings == null ? List.of() : meanings, units, job));
  }

  /** Searches a little from each promising start, and then goes on from the best that it has. */
  private Circuit leastFrom(
      List<Circuit> starts, List<Formula> requirements, double effort, Job job) {
    starts.sort(Comparator.comparingInt(Circuit::size));
    Circuit[] best = {starts.get(0)};
    starts.removeIf(start -> start.size() > 2 * best[0].size() + 4);
    job.attempt(
        Math.min((long) (UNITS_FOR_GATES * effort), UNITS_PER_NODE * best[0].size() * job.effort()),
        part -> {
          GateSearch search =
              new GateSearch(
                  new Violations(requirements, machine.signals(), machine.player(), part),
                  found -> best[0] = found.size() < best[0].size() ? found : best[0]);
          for (int i = 0; starts.size() > 1 && i < starts.size(); i++) {
            search.from(starts.get(i), part.left() / (starts.size() + 1), PATIENCE / 4);
          }
          search.from(best[0], part.left(), (long) PATIENCE * job.effort());
          return best;
        });
    return best[0];
  }
}
