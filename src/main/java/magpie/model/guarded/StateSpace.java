package magpie.model.guarded;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import magpie.graph.Digraph;
import magpie.model.Variables;

/**
 * The reachable states of a program and their choices, numbered as in an arena.
 *
 * @param initialStates how many of the first states are initial
 * @param actions each edge's action
 * @param deadlocks the states that enable nothing, and were given a loop
 */
public record StateSpace(
    Variables variables,
    int initialStates,
    Digraph graph,
    BitSet furtherTargets,
    int[] actions,
    BitSet systemStates,
    BitSet deadlocks) {

  /** The states' names, which are made when they are asked for. */
  public List<String> names() {
    return new StateNames(variables);
  }

  private static final class StateNames extends AbstractList<String> {
    private final Variables variables;

    StateNames(Variables variables) {
      this.variables = variables;
    }

    @Override
    public String get(int state) {
      return variables.shown(Objects.checkIndex(state, size()));
    }

    @Override
    public int size() {
      return variables.vertices();
    }
  }
}
