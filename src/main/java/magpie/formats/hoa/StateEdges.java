package magpie.formats.hoa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton.Edge;

/** The edges of one state, kept disjoint. Those with the same target and marks become one. */
final class StateEdges {
  private record Effect(int target, BitSet marks) {}

  private final Letter letter;
  private final Map<Effect, List<Formula>> guards = new LinkedHashMap<>();
  private final Map<Effect, Integer> letters = new HashMap<>();
  private int covered;

  StateEdges(Letter letter) {
    this.letter = letter;
    covered = Diagrams.FALSE;
  }

  /** Adds an edge, unless one of its letters already leads elsewhere: then it returns false. */
  boolean add(Formula guard, int target, BitSet marks) {
    Diagrams bdd = letter.diagrams();
    int node = letter.holds(guard);
    Effect effect = new Effect(target, marks);
    int same = letters.getOrDefault(effect, Diagrams.FALSE);
    if (!bdd.implies(bdd.and(covered, node), same)) {
      return false;
    } else if (node != Diagrams.FALSE) {
      covered = bdd.or(covered, node);
      letters.put(effect, bdd.or(same, node));
      guards.computeIfAbsent(effect, first -> new ArrayList<>()).add(guard);
    }
    return true;
  }

  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>(guards.size());
    guards.forEach(
        (effect, parts) -> edges.add(new Edge(Formula.or(parts), effect.target(), effect.marks())));
    return edges;
  }
}
