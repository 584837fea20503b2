package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import magpie.bdd.Diagrams;
import magpie.bdd.Roots;
import magpie.support.Job;
import magpie.support.Shortcut;

/**
 * The states that a circuit reaches, and its steps from there. An optimised circuit does arbitrary
 * things in other states, and without those its whole relation is often one small diagram.
 */
final class ReachableSteps {
  /** The whole relation may have this many times the nodes of its clusters. */
  private static final int MOST_GROWTH = 10;

  /** A relation with more nodes is worth a reordering of its own, of so many units of work. */
  private static final int LARGE = 10_000;

  private static final long REORDERING_EFFORT = 10_000_000;

  private final StepVariables variables;
  private final Diagrams bdds;
  private final boolean reorders;
  private final int states;
  private final IntList clusters;

  /** The signals that only one cluster mentions. */
  private final BitSet local = new BitSet();

  ReachableSteps(SymbolicCircuit circuit, StepVariables variables, Job job) {
    this.variables = variables;
    reorders = job.uses(Shortcut.REORDERING);
    bdds = variables.bdds;
    try (Roots held = bdds.roots()) {
      IntList constraints = circuit.constraints();
      bdds.tidy();
      IntList everywhere = StepRelation.clusters(constraints, bdds);
      held.keepOnly(everywhere.toIntArray());
      circuit.release();
      StepRelation relation = new StepRelation(everywhere, new BitSet(), variables);
      states = variables.keep(relation.reachable(circuit.initial(), Diagrams.TRUE, Diagrams.TRUE));
      // Only a good order keeps the whole small.
      int whole = reorders ? joined(everywhere) : Diagrams.NONE;
      clusters = whole == Diagrams.NONE ? simplified(everywhere) : IntList.of(whole);
      clusters.intStream().forEach(variables::keep);
    }
    if (reorders && bdds.nodeCount(clusters.toIntArray()) > LARGE) {
      bdds.reorder(REORDERING_EFFORT);
      bdds.trustOrder();
    }
    BitSet seen = new BitSet();
    local.or(variables.signals);
    for (int cluster : clusters.toIntArray()) {
      BitSet support = bdds.support(cluster);
      support.stream().filter(seen::get).forEach(local::clear);
      seen.or(support);
    }
  }

  /** The reachable steps as one diagram, if that is small. It collects garbage. */
  private int joined(IntList parts) {
    long most = (long) MOST_GROWTH * bdds.nodeCount(parts.toIntArray());
    int whole = states;
    boolean mayReorder = true;
    List<IntBinaryOperator> schedule = StepRelation.schedule(parts, variables.steps, bdds);
    for (int i = 0; i < parts.size(); i++) {
      whole = schedule.get(i).applyAsInt(whole, parts.getInt(i));
      bdds.tidy(whole);
      if (bdds.nodeCount(whole) > most && mayReorder) {
        mayReorder = false;
        bdds.reorder(REORDERING_EFFORT, whole);
      }
      if (bdds.nodeCount(whole) > most) {
        return Diagrams.NONE;
      }
    }
    return whole;
  }

  private IntList simplified(IntList parts) {
    IntList simpler = new IntArrayList();
    for (int part : parts.toIntArray()) {
      int restricted = bdds.between(bdds.and(states, part), bdds.implication(states, part));
      simpler.add(bdds.nodeCount(restricted) < bdds.nodeCount(part) ? restricted : part);
    }
    return StepRelation.clusters(simpler, bdds);
  }

  int states() {
    return states;
  }

  /** Their conjunction is right in the reachable states. */
  IntList clusters() {
    return clusters;
  }

  /** The same for one who looks at these variables only. */
  IntList clustersSeenThrough(BitSet mentioned) {
    BitSet hidden = (BitSet) local.clone();
    hidden.andNot(mentioned);
    hidden.andNot(mentioned.get(1, mentioned.length() + 1));
    IntBinaryOperator hiding = bdds.existsBoth(hidden);
    IntList seen = new IntArrayList();
    for (int cluster : clusters.toIntArray()) {
      seen.add(bdds.simplified(hiding.applyAsInt(cluster, Diagrams.TRUE), states));
    }
    seen.removeIf(cluster -> cluster == Diagrams.TRUE);
    return seen;
  }
}
