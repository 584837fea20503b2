package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import magpie.bdd.Diagrams;
import magpie.bdd.Roots;
import magpie.model.traces.Lasso;
import magpie.support.Costs;

/**
 * The paths of a circuit that meet some {@link PathConditions}, by Emerson and Lei's fixpoint.
 * Garbage is collected only in searches for what reaches or is reached, so what must outlive one is
 * kept in roots.
 */
final class FairPaths implements AutoCloseable {
  private final Diagrams bdds;
  private final Roots roots;
  private final StepRelation relation;

  /** The states that the circuit reaches, whatever the conditions. */
  private final int possible;

  private final int reachable;
  private final int initial;
  private final int ending;
  private final int[] recurring;

  /** The states on fair paths from the start, once they are known. */
  private int visited = Diagrams.NONE;

  /**
   * The paths under some conditions.
   *
   * @param allSignals whether questions will be about signals that the conditions do not mention
   */
  FairPaths(
      StepVariables variables,
      ReachableSteps circuit,
      PathConditions conditions,
      boolean allSignals) {
    bdds = variables.bdds;
    possible = circuit.states();
    initial = conditions.initial();
    recurring = conditions.recurring();
    IntList clusters = StepRelation.clusters(conditions.constraints(), bdds);
    roots = bdds.roots();
    roots.keep(initial);
    ending = roots.keep(conditions.ending());
    BitSet mentioned = new BitSet();
    clusters.forEach(cluster -> mentioned.or(bdds.support(cluster)));
    for (int steps : recurring) {
      mentioned.or(bdds.support(roots.keep(steps)));
    }
    clusters.addAll(0, allSignals ? circuit.clusters() : circuit.clustersSeenThrough(mentioned));
    clusters.intStream().forEach(roots::keep);
    relation = new StepRelation(clusters, mentioned, variables);
    // A tableau's guesses are easier to follow backwards, and a counter's values forwards.
    reachable =
        conditions.counts()
            ? roots.keep(relation.reachable(initial, Diagrams.TRUE, possible))
            : possible;
  }

  @Override
  public void close() {
    roots.close();
  }

  boolean exist() {
    return fairEnds(Diagrams.TRUE, true) != Diagrams.FALSE;
  }

  private int before(int states, int steps, int within) {
    // The circuit never leaves its reachable states, so the others may count either way.
    return bdds.and(relation.predecessors(bdds.simplified(states, possible), steps), within);
  }

  /** The states of a set from which some steps lead into a target. */
  private int reaching(int target, int steps, int within) {
    return reaching(target, steps, within, Diagrams.FALSE);
  }

  /** The same, or only some of them as soon as a sought state is among these. */
  private int reaching(int target, int steps, int within, int sought) {
    int all = target;
    for (int fresh = target; fresh != Diagrams.FALSE && !bdds.intersect(fresh, sought); ) {
      bdds.tidy(all, fresh, steps, within);
      fresh = bdds.andNot(before(bdds.between(fresh, all), steps, within), all);
      all = bdds.or(all, fresh);
    }
    return all;
  }

  /**
   * The states with a fair path of some steps that never leaves the set where paths end.
   *
   * @param fromStart whether to return none unless an initial state reaches one
   */
  private int fairEnds(int steps, boolean fromStart) {
    int states = endless(bdds.and(reachable, ending), steps);
    for (int more = Diagrams.NONE; more != states; ) {
      try (Roots held = bdds.roots()) {
        more = held.keep(states);
        // Most requirements hold for a reason that needs little fairness, or none.
        if (fromStart && !bdds.intersect(initial, reaching(states, steps, reachable, initial))) {
          return Diagrams.FALSE;
        }
        for (int wanted : recurring) {
          if (!bdds.implies(states, wanted)) {
            int fewer = reaching(before(states, bdds.and(steps, wanted), states), steps, states);
            states = fewer == states ? states : endless(fewer, steps);
          }
        }
      }
    }
    return states;
  }

  /** The states of a set from which some steps can stay in it for ever. */
  private int endless(int within, int steps) {
    int states = within;
    for (int more = Diagrams.NONE; more != states; ) {
      bdds.tidy(states, steps);
      more = states;
      states = before(more, steps, more);
    }
    return states;
  }

  /** The states with a fair path of some steps. */
  private int fair(int steps) {
    return reaching(fairEnds(steps, false), steps, reachable);
  }

  /**
   * Whether there is a fair path on which each block between two ticks can be made arbitrarily
   * expensive. Such a path defeats every bound (Kupferman, Piterman and Vardi, "From Liveness to
   * Promptness").
   */
  boolean existPumpable(int tick, int costly) {
    int quiet = roots.keep(bdds.not(tick));
    int spending = roots.keep(bdds.and(quiet, costly));
    int lastBlocks = roots.keep(fair(quiet));
    int starts = reachable;
    for (int turn = 0, unchanged = 0; unchanged < recurring.length; turn++) {
      try (Roots held = bdds.roots(starts)) {
        int wanted = recurring[turn % recurring.length];
        int quietly = held.keep(bdds.and(quiet, wanted));
        int ends = held.keep(before(starts, tick, reachable));
        // The wanted step comes before the loop, after it, or is the tick itself.
        int early = before(pumping(ends, quiet, spending), quietly, reachable);
        int found = held.keep(bdds.or(lastBlocks, reaching(early, quiet, reachable)));
        int late = before(reaching(ends, quiet, reachable), quietly, reachable);
        int aim = bdds.or(late, before(starts, bdds.and(tick, wanted), reachable));
        for (int known = Diagrams.NONE; known != found; ) {
          known = found;
          aim = held.keep(bdds.or(aim, before(found, tick, reachable)));
          found = held.keep(bdds.or(found, pumping(aim, quiet, spending)));
        }
        int fewer = bdds.and(starts, found);
        unchanged = fewer == starts ? unchanged + 1 : 0;
        starts = fewer;
      }
    }
    // No bound spans the stretch before the first tick.
    int first = reaching(before(starts, tick, reachable), quiet, reachable);
    return bdds.intersect(initial, bdds.or(first, lastBlocks));
  }

  /** The states from which quiet paths of any cost lead into a target. */
  private int pumping(int target, int quiet, int spending) {
    int states = reaching(target, quiet, reachable);
    for (int more = Diagrams.NONE; more != states; ) {
      more = states;
      states = reaching(before(more, spending, more), quiet, more);
    }
    return states;
  }

  /**
   * The most that a fair path spends on a run of some steps that begins with a trigger. It must be
   * finite.
   *
   * @param steps those of each cost
   */
  long mostExpensiveRun(int trigger, Map<Long, Integer> steps) {
    steps.values().forEach(roots::keep);
    if (visited == Diagrams.NONE) {
      int fair = fair(Diagrams.TRUE);
      visited = roots.keep(relation.reachable(bdds.and(initial, fair), Diagrams.TRUE, fair));
    }
    TreeMap<Long, Integer> waiting = new TreeMap<>();
    advance(0, bdds.and(visited, trigger), steps, waiting);
    long most = 0;
    while (!waiting.isEmpty() && most <= Costs.LARGEST) {
      try (Roots held = bdds.roots()) {
        waiting.values().forEach(held::keep);
        most = waiting.firstKey();
        int free = steps.getOrDefault(0L, Diagrams.FALSE);
        advance(
            most,
            relation.reachable(waiting.firstEntry().getValue(), free, visited),
            steps,
            waiting);
        waiting.remove(most);
      }
    }
    return most;
  }

  private void advance(long spent, int from, Map<Long, Integer> steps, Map<Long, Integer> waiting) {
    steps.forEach(
        (cost, some) -> {
          int next = bdds.and(relation.successors(from, some), visited);
          if (next != Diagrams.FALSE) {
            waiting.merge(Costs.add(spent, cost), next, bdds::or);
          }
        });
  }

  /** A fair path, each step as an assignment to the variables. There must be one. */
  Lasso<BitSet> example() {
    int fair = roots.keep(fairEnds(Diagrams.TRUE, false));
    int leading = reaching(fair, Diagrams.TRUE, reachable);
    List<Lasso.Item<BitSet>> prefix = new ArrayList<>();
    int state = relation.stateOf(bdds.member(bdds.and(initial, leading)), false);
    state = walk(state, fair, leading, prefix);
    while (true) {
      int start = state;
      List<Lasso.Item<BitSet>> cycle = new ArrayList<>();
      for (int steps : recurring) {
        state = walk(state, before(fair, steps, fair), fair, cycle);
        state = step(state, steps, fair, cycle);
      }
      if (walk(state, start, fair, cycle) != Diagrams.FALSE) {
        return new Lasso<>(prefix, cycle);
      }
      // The path has left the start's component, which it can do only finitely often.
      prefix.addAll(cycle);
    }
  }

  /** Where a shortest path into the target ends; false if there is none. */
  private int walk(int from, int target, int within, List<Lasso.Item<BitSet>> path) {
    IntArrayList rings = IntArrayList.of(target);
    while (!bdds.intersect(from, rings.topInt())) {
      int wider = bdds.or(rings.topInt(), before(rings.topInt(), Diagrams.TRUE, within));
      if (wider == rings.topInt()) {
        return Diagrams.FALSE;
      }
      rings.push(wider);
    }
    int state = from;
    for (int ring = rings.size() - 2; ring >= 0; ring--) {
      state = step(state, Diagrams.TRUE, rings.getInt(ring), path);
    }
    return state;
  }

  private int step(int from, int steps, int into, List<Lasso.Item<BitSet>> path) {
    BitSet step = relation.step(from, steps, into);
    path.add(new Lasso.Step<>(step));
    return relation.stateOf(step, true);
  }
}
