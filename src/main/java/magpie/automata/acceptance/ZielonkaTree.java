package magpie.automata.acceptance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import magpie.bdd.Diagrams;
import magpie.support.Dominance;
import magpie.support.Job;

/**
 * The branching of a Zielonka tree: below a set of marks come its maximal subsets that an
 * acceptance condition judges the other way.
 */
public final class ZielonkaTree {
  private final Diagrams conditions;
  private final int condition;
  private final Function<BitSet, Optional<BitSet>> possibleWithin;
  private final Job job;
  private final BitSet all;
  private final Map<BitSet, List<BitSet>> known = new HashMap<>();

  /**
   * Begins the tree of a condition.
   *
   * @param possibleWithin the marks of a set that can be seen while no other is, or nothing if no
   *     step avoids the others; what no word can produce is left out of the tree
   */
  public ZielonkaTree(
      Diagrams conditions,
      int condition,
      Function<BitSet, Optional<BitSet>> possibleWithin,
      Job job) {
    this.conditions = conditions;
    this.condition = condition;
    this.possibleWithin = possibleWithin;
    this.job = job;
    all = conditions.support(condition);
  }

  /** The marks that matter. The caller must not change a set that this class returns. */
  public BitSet all() {
    return all;
  }

  public boolean accepts(BitSet marks) {
    return conditions.evaluate(condition, marks) == 1;
  }

  public List<BitSet> below(BitSet marks) {
    List<BitSet> result = known.get(marks);
    if (result == null) {
      result = new ArrayList<>();
      boolean accepted = accepts(marks);
      for (BitSet dropped : leastDrops(condition, marks, !accepted, new HashMap<>())) {
        BitSet subset = (BitSet) marks.clone();
        subset.andNot(dropped);
        BitSet possible = possibleWithin.apply(subset).orElse(null);
        if (possible != null) {
          for (BitSet found : accepts(possible) == accepted ? below(possible) : List.of(possible)) {
            job.spend(result.size());
            Dominance.add(found, result, (large, small) -> isSubset(small, large));
          }
        }
      }
      known.put(marks, result);
    }
    return result;
  }

  private static boolean isSubset(BitSet small, BitSet large) {
    for (int mark = small.nextSetBit(0); mark >= 0; mark = small.nextSetBit(mark + 1)) {
      if (!large.get(mark)) {
        return false;
      }
    }
    return true;
  }

  /** The minimal sets whose removal from the marks gives the condition the wanted value. */
  private List<BitSet> leastDrops(
      int node, BitSet marks, boolean wanted, Map<Integer, List<BitSet>> done) {
    if (Diagrams.isLeaf(node)) {
      return node == Diagrams.constant(wanted) ? List.of(new BitSet()) : List.of();
    }
    List<BitSet> result = done.get(node);
    if (result == null) {
      int mark = conditions.variable(node);
      result = leastDrops(conditions.low(node), marks, wanted, done);
      if (marks.get(mark)) {
        List<BitSet> keeping = leastDrops(conditions.high(node), marks, wanted, done);
        List<BitSet> dropping = result;
        result = new ArrayList<>(keeping);
        for (BitSet drop : dropping) {
          job.spend(1 + keeping.size());
          if (keeping.stream().noneMatch(other -> isSubset(other, drop))) {
            BitSet more = (BitSet) drop.clone();
            more.set(mark);
            result.add(more);
          }
        }
      }
      done.put(node, result);
    }
    return result;
  }
}
