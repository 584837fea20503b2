package magpie.model;

import java.util.BitSet;
import java.util.List;
import magpie.logic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An automaton with every state and edge written out, as other tools exchange them. A letter
 * without an edge is rejected.
 *
 * @param controllable the atoms that the system sets, if the automaton poses a synthesis problem
 * @param initial the start state, or -1 for the empty language
 * @param marks how many acceptance marks there are
 * @param acceptance a propositional formula whose atom {@code "3"} says that mark 3 is seen
 *     infinitely often
 * @param acceptanceName HOA's name for it, such as {@code Buchi}, or empty; never relied on
 */
public record ListedAutomaton(
    List<String> atoms,
    @Nullable List<String> controllable,
    int initial,
    List<List<Edge>> edges,
    int marks,
    Formula acceptance,
    String acceptanceName,
    boolean deterministic) {

  /** An edge whose guard is a propositional formula over the atoms. */
  public record Edge(Formula guard, int target, BitSet marks) {}

  /** The condition that a mark is seen infinitely often. */
  public static Formula inf(int mark) {
    return Formula.atom(Integer.toString(mark));
  }

  /**
   * The condition that the least or the greatest mark that recurs has the good parity. Without any
   * mark, a run counts as having the one beyond the least significant.
   */
  public static Formula parity(int marks, boolean max, int good) {
    Formula condition = Formula.constant((max ? 1 : marks % 2) == good);
    for (int i = 0; i < marks; i++) {
      int mark = max ? i : marks - 1 - i;
      Formula own = mark % 2 == good ? inf(mark) : Formula.not(inf(mark));
      condition =
          i == 0
              ? own
              : mark % 2 == good ? Formula.or(own, condition) : Formula.and(own, condition);
    }
    return condition;
  }
}
