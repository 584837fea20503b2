package magpie.circuits;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import magpie.circuits.rewriting.Rewriter;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a small circuit: it tries several encodings of the states, rewrites each circuit a
 * little, and spends the rest of its effort on the smallest. Effort is counted in units of work, so
 * the same machine always gives the same circuit.
 */
public final class CircuitSearch {
  private static final int MOST_ONE_HOT_STATES = 40;

  /** With the inputs tested first, diagrams may be exponential in their number. */
  private static final int MOST_INPUTS_TESTED_FIRST = 12;

  /** A circuit with more states than this is better off with the latches that it came with. */
  private static final int MOST_RECODED_STATES = 64;

  /** The default work: so much for each gate and latch of the first circuit, within limits. */
  private static final long UNITS_PER_NODE = 3000;

  private static final long USUAL_UNITS = 200_000;
  private static final long UNITS_PER_NODE_IF_LARGE = 2000;
  private static final long MOST_UNITS = 12_000_000;

  private static final long UNITS_FOR_UNFOLDING = 3_000_000;

  /** How often the last rewriting tries each node in vain before it gives up. */
  private static final int PATIENCE = 200;

  private static final int SHORT_PATIENCE = 10;

  private final boolean moore;
  private final Job job;
  private Circuit best;

  /** The encoding that has done best, and the size of its circuit after a little rewriting. */
  private @Nullable StateCodes bestCodes;

  private @Nullable MachineEncoder bestEncoder;
  private int bestEncodedSize = Integer.MAX_VALUE;

  private CircuitSearch(SignalMachine machine, Circuit first, Job job) {
    this.job = job;
    moore = machine.player() == machine.signals().firstMover();
    best = first;
  }

  /** The machine's own circuit, or else one in binary code, with no search. */
  public static Circuit plainCircuit(SignalMachine machine, Job job) {
    Circuit own = machine.circuit();
    if (own != null) {
      return own;
    }
    StateCodes codes = StateCodes.binary(machine);
    return new MachineEncoder(machine, codes.bits(), true).encode(codes, false, job);
  }

  /**
   * The smallest circuit found with the job's effort. If the machine brings its own search, this
   * may be another strategy that meets the same specification and bounds.
   */
  public static Circuit smallCircuit(SignalMachine machine, Job job) {
    Function<Job, Circuit> search = machine.circuitSearch();
    return polished(
        search == null
            ? machine
            : SignalMachine.of(machine.signals(), machine.player(), search.apply(job), job),
        job);
  }

  /** A small circuit that behaves like the machine's table, unless that is too large to make. */
  public static Circuit likeTable(SignalMachine machine, Job job) {
    Circuit own = machine.circuit();
    if (own == null || !machine.unfoldsWithin(UNITS_FOR_UNFOLDING, job)) {
      return polished(machine, job);
    }
    SignalMachine exact = SignalMachine.of(machine.signals(), machine.player(), own, job);
    if (exact.unfoldsWithin(UNITS_FOR_UNFOLDING, job)
        && Boolean.TRUE.equals(
            job.attempt(
                20 * UNITS_FOR_UNFOLDING, part -> Equivalence.holds(exact, machine, part)))) {
      return polished(exact, job);
    }
    return polished(
        new SignalMachine(
            machine.signals(),
            machine.player(),
            machine.diagrams(),
            machine.table(),
            machine.initial()),
        job);
  }

  private static Circuit polished(SignalMachine machine, Job job) {
    CircuitSearch search = new CircuitSearch(machine, plainCircuit(machine, job), job);
    long size = search.best.size();
    long units =
        Math.max(
            Math.min(UNITS_PER_NODE * size, USUAL_UNITS),
            Math.min(UNITS_PER_NODE_IF_LARGE * size, MOST_UNITS));
    return search.run(machine, units * job.effort(), (long) PATIENCE * job.effort());
  }

  /** A circuit that behaves like the machine, within about so many units of work. */
  public static Circuit smallCircuit(SignalMachine machine, long units, Job job) {
    return new CircuitSearch(machine, plainCircuit(machine, job), job)
        .run(machine, units, SHORT_PATIENCE);
  }

  /** The same for a table, with some sets of states that may be worth a latch each. */
  public static Circuit smallCircuit(
      SignalMachine machine, List<BitSet> meanings, long units, Job job) {
    Circuit meaningful =
        job.attempt(
            units,
            part -> {
              StateCodes codes = StateCodes.meaningful(machine, meanings, part);
              return new MachineEncoder(machine, codes.bits(), true).encode(codes, true, part);
            });
    Circuit first = meaningful != null ? meaningful : plainCircuit(machine, job);
    long left = Math.min(units, UNITS_PER_NODE * first.size() * job.effort());
    return new CircuitSearch(machine, first, job).run(machine, left, SHORT_PATIENCE);
  }

  private Circuit run(SignalMachine machine, long units, long patience) {
    long before = job.work();
    best = Rewriter.smaller(best, moore, units / 4, 0, job);
    SignalMachine table = units == 0 || best.size() <= 1 ? null : tableOf(machine, units / 16);
    if (table != null) {
      tryEncodings(table, units / 16);
    }
    long left = Math.max(units - (job.work() - before), units / 4);
    return Rewriter.smaller(best, moore, left, patience, job);
  }

  /** Each encoding gets so much work, and improving the best one four times that. */
  private void tryEncodings(SignalMachine table, long units) {
    tryCodes(table, StateCodes.binary(table), units);
    if (table.states() <= 2) {
      return;
    }
    StateCodes bySignals =
        job.attempt(
            units, part -> StateCodes.meaningful(table, StateCodes.signalsOf(table, part), part));
    if (bySignals != null) {
      tryCodes(table, bySignals, units);
    }
    if (table.states() <= MOST_ONE_HOT_STATES) {
      tryCodes(table, StateCodes.oneHot(table), units);
    }
    if (table.states() <= MOST_RECODED_STATES && bestEncodedSize < 2 * best.size()) {
      job.attempt(4 * units, part -> recode(table, part));
    }
  }

  private @Nullable SignalMachine tableOf(SignalMachine machine, long units) {
    if (machine.circuit() == null) {
      return machine;
    }
    SignalMachine table = SignalMachine.of(machine.signals(), machine.player(), best, job);
    return table.unfoldsWithin(units, job) && table.states() <= MOST_RECODED_STATES ? table : null;
  }

  private void tryCodes(SignalMachine table, StateCodes codes, long units) {
    MachineEncoder latchesFirst = new MachineEncoder(table, codes.bits(), true);
    if (job.attempt(units, part -> improves(latchesFirst, codes, true, part)) == null) {
      job.attempt(units, part -> improves(latchesFirst, codes, false, part));
    } else if (codes.bits() > 0 && table.read().size() <= MOST_INPUTS_TESTED_FIRST) {
      MachineEncoder inputsFirst = new MachineEncoder(table, codes.bits(), false);
      job.attempt(units, part -> improves(inputsFirst, codes, true, part));
    }
  }

  /** Hill climbing: flips one bit of one state's code at a time, for as long as that helps. */
  private Circuit recode(SignalMachine table, Job part) {
    for (boolean improved = bestCodes != null; improved; ) {
      improved = false;
      for (int state = 0; state < table.states(); state++) {
        for (int bit = 0; bit < Objects.requireNonNull(bestCodes).bits(); bit++) {
          StateCodes codes =
              bestCodes.moving(state, bestCodes.codes()[state] ^ 1L << bit, table.initial());
          improved |= improves(Objects.requireNonNull(bestEncoder), codes, true, part);
        }
      }
    }
    return best;
  }

  private boolean improves(MachineEncoder encoder, StateCodes codes, boolean thorough, Job part) {
    Circuit circuit = encoder.encode(codes, thorough, part);
    circuit = Rewriter.smaller(circuit, moore, part.left() / 2, 0, part);
    if (circuit.size() >= bestEncodedSize) {
      return false;
    }
    bestEncodedSize = circuit.size();
    bestCodes = codes;
    bestEncoder = encoder;
    best = circuit.size() < best.size() ? circuit : best;
    return true;
  }
}
