package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import magpie.bdd.Diagrams;

/**
 * A conjunction of constraints on a step that is never built: each variable is quantified as soon
 * as no later constraint mentions it (Burch, Clarke and Long, "Symbolic Model Checking with
 * Partitioned Transition Relations").
 */
final class StepRelation {
  private static final int LARGEST_CLUSTER = 1000;

  private final StepVariables variables;
  private final Diagrams bdds;
  private final IntList clusters;
  private final IntList reversed = new IntArrayList();
  private final BitSet ofStates;
  private final List<IntBinaryOperator> forwards;
  private final List<IntBinaryOperator> backwards;

  /**
   * The caller keeps the clusters from being collected. What defines a variable comes before what
   * uses it, so that images take them in this order and preimages in the reverse.
   *
   * @param mentioned includes the next value of each signal at which a cluster or a question looks
   */
  StepRelation(IntList clusters, BitSet mentioned, StepVariables variables) {
    this.variables = variables;
    this.clusters = clusters.isEmpty() ? IntList.of(Diagrams.TRUE) : clusters;
    bdds = variables.bdds;
    this.clusters.forEach(cluster -> reversed.add(0, cluster));
    ofStates = (BitSet) variables.states.clone();
    BitSet before = (BitSet) variables.states.clone();
    before.or(variables.steps);
    BitSet after = (BitSet) variables.steps.clone();
    for (int variable : variables.states.stream().toArray()) {
      boolean ofStep = variables.signals.get(variable) && !mentioned.get(variable + 1);
      ofStates.set(variable, !ofStep);
      after.set(ofStep ? variable : variable + 1);
    }
    forwards = schedule(this.clusters, before, bdds);
    backwards = schedule(reversed, after, bdds);
  }

  /** Joins neighbouring constraints for as long as they stay small. */
  static IntList clusters(IntList constraints, Diagrams bdds) {
    IntList clusters = new IntArrayList();
    for (int constraint : constraints.toIntArray()) {
      int last = clusters.size() - 1;
      int joined =
          last < 0 || bdds.nodeCount(clusters.getInt(last), constraint) > LARGEST_CLUSTER
              ? Diagrams.NONE
              : bdds.and(clusters.getInt(last), constraint);
      if (joined != Diagrams.NONE && bdds.nodeCount(joined) <= LARGEST_CLUSTER) {
        clusters.set(last, joined);
      } else {
        clusters.add(constraint);
      }
    }
    return clusters;
  }

  /** For each cluster, the conjunction that also quantifies what no later one mentions. */
  static List<IntBinaryOperator> schedule(IntList clusters, BitSet quantified, Diagrams bdds) {
    BitSet unplaced = (BitSet) quantified.clone();
    List<IntBinaryOperator> schedule = new ArrayList<>();
    for (int i = clusters.size() - 1; i >= 0; i--) {
      BitSet last = i == 0 ? unplaced : bdds.support(clusters.getInt(i));
      if (i > 0) {
        last.and(unplaced);
        unplaced.andNot(last);
      }
      schedule.add(0, bdds.existsBoth(last));
    }
    return schedule;
  }

  private int apply(IntList order, List<IntBinaryOperator> schedule, int start) {
    int product = start;
    for (int i = 0; i < clusters.size() && product != Diagrams.FALSE; i++) {
      product = schedule.get(i).applyAsInt(product, order.getInt(i));
    }
    return product;
  }

  /** Where some steps from a set lead. */
  int successors(int states, int steps) {
    return variables.present(apply(clusters, forwards, bdds.and(states, steps)));
  }

  /** The states of a set to which some steps lead from the sources. It collects garbage. */
  int reachable(int sources, int steps, int within) {
    int all = sources;
    for (int fresh = sources; fresh != Diagrams.FALSE; ) {
      int image = bdds.and(bdds.between(fresh, all), steps);
      for (int i = 0; i < clusters.size(); i++) {
        // One image may outgrow a poor order.
        bdds.tidy(all, image, steps, within);
        image = forwards.get(i).applyAsInt(image, clusters.getInt(i));
      }
      fresh = bdds.andNot(bdds.and(variables.present(image), within), all);
      all = bdds.or(all, fresh);
    }
    return all;
  }

  /** The states with one of some steps into a set. */
  int predecessors(int states, int steps) {
    return apply(reversed, backwards, bdds.and(variables.next(states), steps));
  }

  /** An assignment that is one of some steps, from a single state into a set. There must be one. */
  BitSet step(int state, int steps, int into) {
    int choices = bdds.and(state, steps);
    for (int i = 0; i < clusters.size(); i++) {
      choices = bdds.and(choices, clusters.getInt(i));
    }
    return bdds.member(bdds.and(choices, variables.next(into)));
  }

  /** The single state before or after the step that an assignment describes. */
  int stateOf(BitSet assignment, boolean after) {
    int state = Diagrams.TRUE;
    BitSet all = ofStates;
    for (int v = all.length() - 1; v >= 0; v = all.previousSetBit(v - 1)) {
      int literal = bdds.literal(v);
      state = bdds.and(assignment.get(after ? v + 1 : v) ? literal : bdds.not(literal), state);
    }
    return state;
  }
}
