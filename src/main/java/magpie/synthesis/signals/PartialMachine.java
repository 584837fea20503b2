package magpie.synthesis.signals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import magpie.bdd.Diagrams;
import magpie.graph.Numbering;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * A machine that says what it does only where that matters. A state's row has a diagram for each
 * emitted signal, and last one for the successor. Variable i is the i-th signal that is read, and
 * the machine starts in state 0.
 */
final class PartialMachine {
  /** The leaf for "anything will do". */
  static final int FREE = Diagrams.leaf(0);

  private static final int CLASH = Diagrams.leaf(1);
  private static final int FIRST_VALUE = 2;

  /** Moore's algorithm is quadratic on long counters, which have nothing to merge anyway. */
  private static final int LARGEST_MINIMISED = 1 << 15;

  /** Over how many earlier rows a row is tried. */
  private static final int MOST_TRIES = 32;

  final Diagrams diagrams;

  private final Job job;
  private final IntBinaryOperator overlay;
  private final IntUnaryOperator clashes;
  private List<int[]> rows = new ArrayList<>();

  PartialMachine(Job job) {
    this.job = job;
    diagrams = new Diagrams(job);
    overlay = diagrams.operation(CLASH, FREE, (a, b) -> a == b ? a : Diagrams.value(CLASH));
    clashes = diagrams.mapping(value -> value == Diagrams.value(CLASH) ? 1 : 0);
  }

  /** The leaf for a state, or for a signal's value 0 or 1. */
  static int leaf(int value) {
    return Diagrams.leaf(value + FIRST_VALUE);
  }

  int states() {
    return rows.size();
  }

  void add(int[] row) {
    rows.add(row);
  }

  /** A machine with fewer states that does all that this one says. */
  SignalMachine completed(Signals signals, Player player) {
    if (states() <= LARGEST_MINIMISED || !isThin()) {
      int before;
      do {
        mergeEquivalent();
        before = states();
        if (job.uses(Shortcut.STATE_MERGING)) {
          mergeCompatible();
        }
      } while (states() <= before - 1 - before / 16);
    }
    IntUnaryOperator on = diagrams.mapping(value -> value == FIRST_VALUE + 1 ? 1 : 0);
    IntUnaryOperator notOff = diagrams.mapping(value -> value == FIRST_VALUE ? 0 : 1);
    IntUnaryOperator said = diagrams.mapping(value -> value >= FIRST_VALUE ? 1 : 0);
    List<SignalMachine.State> table = new ArrayList<>();
    for (int[] row : rows) {
      int[] emit = new int[row.length - 1];
      Arrays.setAll(emit, i -> diagrams.between(on.applyAsInt(row[i]), notOff.applyAsInt(row[i])));
      int next = successor(row) == FREE ? leaf(table.size()) : successor(row);
      Map<Integer, Integer> guards =
          diagrams.preimages(diagrams.simplified(next, said.applyAsInt(next)));
      table.add(
          new SignalMachine.State(
              emit,
              guards.values().stream().mapToInt(when -> when).toArray(),
              guards.keySet().stream().mapToInt(target -> target - FIRST_VALUE).toArray()));
    }
    return new SignalMachine(signals, player, diagrams, table, 0);
  }

  private static int successor(int[] row) {
    return row[row.length - 1];
  }

  private void mergeEquivalent() {
    Numbering<IntList> behaviours = new Numbering<>();
    int[] colours = new int[states()];
    IntList successors = new IntArrayList();
    for (int[] row : rows) {
      colours[successors.size()] = behaviours.number(new IntArrayList(row, 0, row.length - 1));
      successors.add(successor(row));
    }
    int[] classes =
        MealyMinimiser.classes(diagrams, colours, successors, PartialMachine::renaming, job);
    List<int[]> kept = new ArrayList<>();
    for (int state = 0; state < classes.length; state++) {
      if (classes[state] == kept.size()) {
        kept.add(rows.get(state));
      }
    }
    keep(kept, classes);
  }

  /**
   * Lays rows over each other that agree wherever both say something. So goes the memory that only
   * watches whether the opponent keeps its assumptions.
   */
  private void mergeCompatible() {
    List<int[]> kept = new ArrayList<>();
    int[] classes = new int[states()];
    for (int state = 0; state < classes.length; state++) {
      int other = 0;
      int[] both = null;
      while (both == null && other < Math.min(kept.size(), MOST_TRIES)) {
        both = overlaid(kept.get(other++), rows.get(state));
      }
      classes[state] = both == null ? kept.size() : other - 1;
      if (both == null) {
        kept.add(rows.get(state));
      } else {
        kept.set(other - 1, both);
      }
    }
    keep(kept, classes);
  }

  private int @Nullable [] overlaid(int[] row, int[] other) {
    int[] both = new int[row.length];
    for (int i = 0; i < both.length; i++) {
      job.charge();
      both[i] = overlay.applyAsInt(row[i], other[i]);
      if (clashes.applyAsInt(both[i]) != Diagrams.FALSE) {
        return null;
      }
    }
    return both;
  }

  private void keep(List<int[]> kept, int[] classes) {
    IntUnaryOperator renamed = diagrams.mapping(renaming(classes));
    kept.forEach(row -> row[row.length - 1] = renamed.applyAsInt(successor(row)));
    rows = kept;
  }

  private static IntUnaryOperator renaming(int[] classes) {
    return value -> value < FIRST_VALUE ? value : classes[value - FIRST_VALUE] + FIRST_VALUE;
  }

  /** Whether the machine is more than a thousand steps deep. States are numbered breadth first. */
  private boolean isThin() {
    int[] depth = new int[FIRST_VALUE + states()];
    for (int state = 0; state < states(); state++) {
      int next = depth[FIRST_VALUE + state] + 1;
      diagrams.forEachLeaf(
          successor(rows.get(state)),
          (target, letter) -> depth[target] = depth[target] == 0 ? next : depth[target]);
    }
    return depth[depth.length - 1] > 1000;
  }
}
