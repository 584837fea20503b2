package magpie.synthesis.smallmachines;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import magpie.bdd.Diagrams;
import magpie.graph.Numbering;
import magpie.graph.Pairs;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.SignalMachine.State;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Greedily replaces states of a machine by others. The <em>duties</em> of a state are the states
 * that the automata of violations can be in when the machine is there. Another state may stand in
 * for it if no play from there is accepted from those. That ignores what happens once an assumption
 * is broken, and all outputs that do not matter. As stand-ins may put off an eventuality for ever,
 * each batch of replacements is checked.
 */
final class StateMerging {
  /** How many stand-ins are tried for one state. */
  private static final int MOST_TRIES = 3;

  /** A round without the work for this many checks would replace nothing, and is given up. */
  private static final int LEAST_CHECKS = 5;

  private final Violations violations;
  private final Consumer<SignalMachine> found;
  private final LongOpenHashSet refuted = new LongOpenHashSet();
  private List<State> table;
  private int initial;

  /** For each state, the state that has taken its place, or itself. */
  private int[] standIns = new int[0];

  private StateMerging(
      SignalMachine machine, Violations violations, Consumer<SignalMachine> found) {
    this.violations = violations;
    this.found = found;
    table = violations.imported(machine);
    initial = machine.initial();
  }

  /** Reports ever smaller machines that meet the requirements, as the given one must. */
  static void run(SignalMachine machine, Violations violations, Consumer<SignalMachine> found) {
    StateMerging merging = new StateMerging(machine, violations, found);
    for (int before = Integer.MAX_VALUE; merging.table.size() < before && before > 1; ) {
      before = merging.table.size();
      merging.round();
    }
  }

  private void round() {
    refuted.clear();
    standIns = new int[table.size()];
    Arrays.setAll(standIns, state -> state);
    Job job = violations.job;
    long allowance = job.work() + job.left();
    job.allow(job.work() + job.left() / LEAST_CHECKS);
    Map<Integer, BitSet> duties = dutiesIfWinning(standIns);
    job.allow(allowance);
    if (duties == null) {
      throw new IllegalStateException("a strategy that should win does not");
    }
    BitSet[] failures = failures(duties);
    int[] tries = new int[table.size()];
    int batch = 1;
    // Half of the work is kept back, so that a round that is cut short is not in vain.
    long reserve = job.left() / 2;
    for (int state = table.size() - 1; state >= 0 && job.left() > reserve; ) {
      int[] trial = standIns.clone();
      Map<Integer, BitSet> joint = new HashMap<>(duties);
      int merged = 0;
      int last = state;
      int next = state;
      for (; next >= 0 && merged < batch; next--) {
        if (tries[next] < MOST_TRIES && merge(next, trial, joint, failures)) {
          merged++;
          last = next;
        }
      }
      Map<Integer, BitSet> after = merged == 0 ? duties : dutiesIfWinning(trial);
      if (after != null) {
        standIns = trial;
        duties = after;
        state = next;
        batch *= 2;
      } else if (merged == 1) {
        refuted.add(Diagrams.pair(last, trial[last]));
        tries[last]++;
        state = last;
        batch = 1;
      } else {
        batch = merged / 2;
      }
    }
    compact();
  }

  private boolean merge(int state, int[] trial, Map<Integer, BitSet> duties, BitSet[] failures) {
    BitSet own = duties.get(state);
    for (int other = 0; own != null && other < trial.length; other++) {
      violations.job.charge();
      BitSet others = other == state || own.intersects(failures[other]) ? null : duties.get(other);
      if (others != null && !refuted.contains(Diagrams.pair(state, other))) {
        BitSet both = (BitSet) own.clone();
        both.or(others);
        duties.put(other, both);
        duties.remove(state);
        trial[state] = other;
        return true;
      }
    }
    return false;
  }

  private static int resolve(int state, int[] standIns) {
    int at = state;
    while (standIns[at] != at) {
      at = standIns[at];
    }
    return at;
  }

  /** The duties of each reachable state under these replacements, or null if the machine loses. */
  private @Nullable Map<Integer, BitSet> dutiesIfWinning(int[] trial) {
    State[] rows = new State[table.size()];
    Numbering<Integer> reached = new Numbering<>();
    Map<Integer, BitSet> duties = new HashMap<>();
    reached.number(resolve(initial, trial));
    for (int i = 0; i < reached.size(); i++) {
      State row = table.get(reached.get(i));
      int[] successors = row.successors().clone();
      for (int j = 0; j < successors.length; j++) {
        successors[j] = resolve(successors[j], trial);
        reached.number(successors[j]);
      }
      violations.job.spend(successors.length);
      rows[reached.get(i)] = new State(row.emit(), row.guards(), successors);
      duties.put(reached.get(i), new BitSet());
    }
    Pairs pairs = new Pairs();
    for (int start : violations.initials().toIntArray()) {
      pairs.number(reached.get(0), start);
    }
    if (!new Runs(violations, state -> rows[state], pairs).violating().isEmpty()) {
      return null;
    }
    for (int pair = 0; pair < pairs.size(); pair++) {
      duties.getOrDefault(pairs.first(pair), new BitSet()).set(pairs.second(pair));
    }
    return duties;
  }

  /** For each state, those of all duties that some play from it fails. */
  private BitSet[] failures(Map<Integer, BitSet> duties) {
    BitSet all = new BitSet();
    duties.values().forEach(all::or);
    Pairs pairs = new Pairs();
    BitSet[] failures = new BitSet[table.size()];
    for (int state = 0; state < failures.length; state++) {
      failures[state] = new BitSet();
      violations.job.spend(all.cardinality());
      for (int duty = all.nextSetBit(0); duty >= 0; duty = all.nextSetBit(duty + 1)) {
        pairs.number(state, duty);
      }
    }
    Runs runs = new Runs(violations, table::get, pairs);
    BitSet doomed = Runs.leadingTo(runs.graph, runs.violating(), violations.job);
    for (int pair = doomed.nextSetBit(0); pair >= 0; pair = doomed.nextSetBit(pair + 1)) {
      failures[pairs.first(pair)].set(pairs.second(pair));
    }
    return failures;
  }

  /** Carries out the replacements, and numbers the states that are left breadth first. */
  private void compact() {
    Numbering<Integer> reached = new Numbering<>();
    reached.number(resolve(initial, standIns));
    List<State> rows = new ArrayList<>();
    while (rows.size() < reached.size()) {
      State row = table.get(reached.get(rows.size()));
      Map<Integer, Integer> guards = new LinkedHashMap<>();
      for (int i = 0; i < row.guards().length; i++) {
        int successor = reached.number(resolve(row.successors()[i], standIns));
        guards.merge(successor, row.guards()[i], violations.bdds::or);
      }
      rows.add(row(row.emit(), guards));
    }
    if (rows.size() < table.size()) {
      found.accept(violations.exported(rows));
    }
    table = rows;
    initial = 0;
  }

  /** The row of a state that has a guard for each successor. */
  static State row(int[] emit, Map<Integer, Integer> guards) {
    State row = new State(emit, new int[guards.size()], new int[guards.size()]);
    int i = 0;
    for (Map.Entry<Integer, Integer> entry : guards.entrySet()) {
      row.successors()[i] = entry.getKey();
      row.guards()[i++] = entry.getValue();
    }
    return row;
  }
}
