package magpie.model.controllers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import magpie.bdd.Diagrams;
import magpie.graph.Numbering;
import magpie.graph.Pairs;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.support.GaveUp;
import magpie.support.Job;

/** Writes a circuit out as a table, with a state for each reachable value of its latches. */
final class CircuitUnfolding {
  /**
   * The first states have the most successors, and so take up to this many times the usual work.
   */
  private static final int FIRST_STATES_FACTOR = 16;

  /** After so many states, as many random plays guess how many there are in all. */
  private static final int PLAYS = 1 << 13;

  private static final int STEPS_OF_A_PLAY = 50;

  private final Circuit circuit;
  private final Diagrams diagrams;
  private final Job job;
  private final Numbering<BitSet> states = new Numbering<>();

  /** The values of the first few latches: those of one fewer, and the last one's. */
  private final Pairs prefixes = new Pairs();

  private final IntBinaryOperator extended;

  private CircuitUnfolding(Circuit circuit, Job job) {
    this.circuit = circuit;
    this.job = job;
    diagrams = new Diagrams(job);
    extended = diagrams.operation(prefixes::number);
  }

  static SignalMachine of(Signals signals, Player player, Circuit circuit, Job job) {
    CircuitUnfolding unfolding = new CircuitUnfolding(circuit, job);
    unfolding.states.number(new BitSet());
    long began = job.work();
    List<SignalMachine.State> table = new ArrayList<>();
    for (int state = 0; state < unfolding.states.size(); state++) {
      table.add(unfolding.row(unfolding.states.get(state)));
      int waiting = unfolding.states.size() - table.size();
      long perState = (job.work() - began) / table.size();
      long toCome = state == PLAYS ? unfolding.statesByBirthdays() / 2 - state : 0;
      if (Math.max(waiting * perState / FIRST_STATES_FACTOR, toCome * perState) > job.left()) {
        // The attempt would use up its allowance anyway.
        throw new GaveUp(GaveUp.Reason.ALLOWANCE, "the circuit has too many states to list");
      }
    }
    return new SignalMachine(signals, player, unfolding.diagrams, table, 0);
  }

  /** Among n states, about k * k / 2n of k plays end where an earlier one has. */
  private long statesByBirthdays() {
    SplittableRandom random = new SplittableRandom(0);
    int[] latches = circuit.latches();
    int[] operands = circuit.operands();
    int firstLatch = 1 + circuit.inputs();
    int firstGate = firstLatch + latches.length;
    Numbering<BitSet> ends = new Numbering<>();
    for (int batch = 0; batch < PLAYS / Long.SIZE; batch++) {
      long[] nodes = new long[firstGate + circuit.gates()];
      IntToLongFunction value = literal -> nodes[literal >> 1] ^ -(literal & 1);
      for (int step = 0; step < STEPS_OF_A_PLAY; step++) {
        job.spend(nodes.length / 8);
        for (int input = 1; input < firstLatch; input++) {
          nodes[input] = random.nextLong();
        }
        for (int gate = 0; gate < circuit.gates(); gate++) {
          nodes[firstGate + gate] =
              value.applyAsLong(operands[2 * gate]) & value.applyAsLong(operands[2 * gate + 1]);
        }
        long[] next = Arrays.stream(latches).mapToLong(value).toArray();
        System.arraycopy(next, 0, nodes, firstLatch, next.length);
      }
      for (int play = 0; play < Long.SIZE; play++) {
        BitSet end = new BitSet();
        for (int latch = 0; latch < latches.length; latch++) {
          end.set(latch, (nodes[firstLatch + latch] >>> play & 1) != 0);
        }
        ends.number(end);
      }
    }
    return (long) PLAYS * PLAYS / (2L * (PLAYS - ends.size() + 1));
  }

  private SignalMachine.State row(BitSet latches) {
    job.spend(16 + circuit.gates() / 4 + 2L * circuit.latches().length);
    int inputs = circuit.inputs();
    int[] functions =
        circuit.functions(
            diagrams,
            source ->
                source < inputs
                    ? diagrams.literal(source)
                    : Diagrams.constant(latches.get(source - inputs)));
    int outputs = circuit.outputs().length;
    int next = Diagrams.leaf(0);
    for (int latch = outputs; latch < functions.length; latch++) {
      next = extended.applyAsInt(next, functions[latch]);
    }
    Map<Integer, Integer> guards = diagrams.preimages(next);
    return new SignalMachine.State(
        Arrays.copyOf(functions, outputs),
        guards.values().stream().mapToInt(guard -> guard).toArray(),
        guards.keySet().stream().mapToInt(this::stateOf).toArray());
  }

  private int stateOf(int values) {
    BitSet latches = new BitSet();
    int prefix = values;
    for (int latch = circuit.latches().length - 1; latch >= 0; latch--) {
      latches.set(latch, prefixes.second(prefix) != 0);
      prefix = prefixes.first(prefix);
    }
    return states.number(latches);
  }
}
