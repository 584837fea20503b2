package magpie.synthesis.smallmachines;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.Gates;
import magpie.support.Job;

/**
 * Up to 64 circuits that differ from a given one at one <em>site</em>: a latch, a gate, an output
 * or a next value. Each has there a conjunction of two literals, perhaps negated. They are
 * simulated together, one in each bit of a word.
 */
final class Mutants {
  /** A mutant is given so many periods of a stimulus in turn to come back to the same state. */
  private static final int[] PERIODS = {1, 2, 12};

  private static final int LONGEST_LOOP = 24;
  private static final int WORDS_PER_UNIT = 12;

  /** The nodes that may feed the site. */
  final IntArrayList divisors = new IntArrayList();

  /** The literals from which the site is made now. */
  final IntArrayList operands = new IntArrayList();

  private final Circuit circuit;
  private final Job job;
  private final int firstLatch;
  private final int firstGate;

  /** The node at the site. An output or a next value gets a node of its own, after the gates. */
  private final int site;

  /** The outputs, and then the next values. */
  private final int[] roots;

  private final IntArrayList before = new IntArrayList();
  private final IntArrayList after = new IntArrayList();
  private final int[] lefts = new int[Long.SIZE];
  private final int[] rights = new int[Long.SIZE];
  private final long[] values;
  private final long[] state;
  private long negated;
  private int count;

  /**
   * @param place of the site, below {@link #sites}
   * @param moore whether no input may come to feed an output
   */
  Mutants(Circuit circuit, int place, boolean moore, Job job) {
    this.circuit = circuit;
    this.job = job;
    firstLatch = 1 + circuit.inputs();
    firstGate = firstLatch + circuit.latches().length;
    int nodes = firstGate + circuit.gates();
    int outputs = circuit.outputs().length;
    roots = Arrays.copyOf(circuit.outputs(), outputs + circuit.latches().length);
    System.arraycopy(circuit.latches(), 0, roots, outputs, circuit.latches().length);
    site = Math.min(firstLatch + place, nodes);
    int root = firstLatch + place - nodes;
    if (root >= 0) {
      operands.add(roots[root]);
      roots[root] = 2 * site;
    } else if (site >= firstGate) {
      operands.add(operand(site, 0));
      operands.add(operand(site, 1));
    }
    BitSet fed = fedBy(site, site + 1);
    BitSet barred = (BitSet) fed.clone();
    for (int output = 0; moore && output < outputs; output++) {
      if (fed.get(roots[output] >> 1)) {
        barred.or(fedBy(1, firstLatch));
        break;
      }
    }
    for (int node = 1; node < nodes; node++) {
      if (node >= firstGate && node != site) {
        (fed.get(node) ? after : before).add(node);
      }
      if (!barred.get(node)) {
        divisors.add(node);
      }
    }
    values = new long[nodes + 1];
    state = new long[circuit.latches().length];
    job.spend(8 + nodes / 2);
  }

  static int sites(Circuit circuit) {
    return circuit.size() + circuit.outputs().length + circuit.latches().length;
  }

  private int operand(int gate, int side) {
    return circuit.operands()[2 * (gate - firstGate) + side];
  }

  private BitSet fedBy(int from, int to) {
    BitSet fed = new BitSet();
    fed.set(from, to);
    for (int gate = Math.max(to, firstGate); gate < firstGate + circuit.gates(); gate++) {
      if (fed.get(operand(gate, 0) >> 1) || fed.get(operand(gate, 1) >> 1)) {
        fed.set(gate);
      }
    }
    return fed;
  }

  /** The literals from which an operand of the site is made, if it is a gate. */
  int[] operandsOf(int literal) {
    int node = literal >> 1;
    return node < firstGate ? new int[0] : new int[] {operand(node, 0), operand(node, 1)};
  }

  boolean isFull() {
    return count == Long.SIZE;
  }

  /** A bit for each mutant. */
  long all() {
    return isFull() ? -1 : (1L << count) - 1;
  }

  /** Adds a mutant, unless there is no room or it is the circuit itself. */
  void add(int left, int right, boolean negate) {
    boolean same =
        !negate
            && !operands.isEmpty()
            && Math.max(left, right) == operands.getInt(0)
            && Math.min(left, right) == operands.topInt();
    if (!isFull() && !same) {
      negated |= negate ? 1L << count : 0;
      lefts[count] = left;
      rights[count++] = right;
    }
  }

  Circuit build(int mutant) {
    job.spend(8 + 4L * values.length);
    Gates gates = new Gates(firstGate - 1);
    int[] copies = new int[values.length];
    for (int node = 0; node < firstGate; node++) {
      copies[node] = 2 * node;
    }
    copy(before, gates, copies);
    copies[site] =
        gates.and(Circuit.image(lefts[mutant], copies), Circuit.image(rights[mutant], copies))
            ^ (int) (negated >>> mutant & 1);
    copy(after, gates, copies);
    int[] images = Circuit.images(roots, copies);
    int outputs = circuit.outputs().length;
    return Circuit.ofLiveParts(
        gates,
        circuit.inputs(),
        Arrays.copyOfRange(images, outputs, images.length),
        Arrays.copyOf(images, outputs));
  }

  private void copy(IntArrayList some, Gates gates, int[] copies) {
    for (int i = 0; i < some.size(); i++) {
      int gate = some.getInt(i);
      copies[gate] =
          gates.and(
              Circuit.image(operand(gate, 0), copies), Circuit.image(operand(gate, 1), copies));
    }
  }

  /** Those of some mutants that are not seen to violate the formula on a stimulus. */
  long surviving(long alive, Stimulus stimulus, ParallelFormula formula) {
    Arrays.fill(state, 0);
    int steps = 0;
    while (steps < stimulus.prefix() + stimulus.period()) {
      step(alive, stimulus.letter(steps), formula.signalsAt(steps++));
    }
    long open = alive;
    long failed = 0;
    for (int i = 0; i < PERIODS.length && open != 0; i++) {
      int loop = steps;
      int length = PERIODS[i] * stimulus.period();
      if (i > 0 && length > LONGEST_LOOP) {
        break;
      }
      long[] atLoop = state.clone();
      while (steps < loop + length) {
        step(open, stimulus.letter(steps), formula.signalsAt(steps++));
      }
      long closed = open;
      for (int latch = 0; latch < state.length; latch++) {
        closed &= ~(state[latch] ^ atLoop[latch]);
      }
      failed |= closed == 0 ? 0 : closed & ~formula.holds(steps, loop);
      open &= ~closed;
    }
    return alive & ~failed;
  }

  /** Simulates a step of some mutants, and writes down the inputs and the outputs. */
  private void step(long mutants, BitSet letter, long[] signals) {
    for (int input = 1; input < firstLatch; input++) {
      values[input] = letter.get(input - 1) ? -1 : 0;
      signals[input] = values[input];
    }
    System.arraycopy(state, 0, values, firstLatch, state.length);
    simulate(before);
    long atSite = 0;
    for (long rest = mutants; rest != 0; rest &= rest - 1) {
      int mutant = Long.numberOfTrailingZeros(rest);
      atSite |= value(lefts[mutant]) & value(rights[mutant]) & rest & -rest;
    }
    values[site] = atSite ^ negated;
    simulate(after);
    int outputs = circuit.outputs().length;
    for (int output = 0; output < outputs; output++) {
      signals[firstLatch + output] = value(roots[output]);
    }
    for (int latch = 0; latch < state.length; latch++) {
      state[latch] = value(roots[outputs + latch]);
    }
    job.spend(1 + (values.length + Long.bitCount(mutants)) / WORDS_PER_UNIT);
  }

  private void simulate(IntArrayList some) {
    int[] gates = some.elements();
    int[] literals = circuit.operands();
    for (int i = 0, size = some.size(); i < size; i++) {
      int at = 2 * (gates[i] - firstGate);
      values[gates[i]] = value(literals[at]) & value(literals[at + 1]);
    }
  }

  private long value(int literal) {
    return values[literal >> 1] ^ -(literal & 1);
  }
}
