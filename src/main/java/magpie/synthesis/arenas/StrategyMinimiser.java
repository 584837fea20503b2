package magpie.synthesis.arenas;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import magpie.graph.Bisimulation;
import magpie.graph.Digraph;
import magpie.graph.Pairs;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;

/**
 * Turns a {@link Tactic} into the Mealy machine with the fewest states that plays like it: the
 * reachable part, with equivalent positions merged. A machine sees the vertex, so each vertex
 * numbers its positions from 0, and the states are as many as the busiest vertex needs. What
 * happens once a play is decided does not matter, and costs no state.
 */
final class StrategyMinimiser {
  private final TurnGraph turns;
  private final Arena arena;
  private final Pairs positions = new Pairs();
  private final IntArrayList edgeOf = new IntArrayList();

  /** Each move's position, or the complement of its vertex while any position of that will do. */
  private final IntArrayList targets = new IntArrayList();

  /** Each vertex's first position, or -1. */
  private final int[] someAt;

  private StrategyMinimiser(TurnGraph turns) {
    this.turns = turns;
    arena = turns.arena();
    someAt = new int[arena.graph().vertices()];
    Arrays.fill(someAt, -1);
  }

  static ArenaStrategy of(Tactic tactic, TurnGraph turns, Player player, Job job) {
    StrategyMinimiser minimiser = new StrategyMinimiser(turns);
    Digraph moves = minimiser.unfold(tactic, player, job);
    return minimiser.merge(
        moves, Bisimulation.classes(moves, minimiser.edgeOf.elements(), job), player);
  }

  /** Where the play is decided any position of its vertex will do, so those are left to the end. */
  private Digraph unfold(Tactic tactic, Player player, Job job) {
    IntArrayList offsets = IntArrayList.of(0);
    position(tactic.initial(), arena.start());
    for (int move = 0; offsets.size() <= positions.size() || move < targets.size(); ) {
      int next = offsets.size() - 1;
      if (next < positions.size()) {
        addMoves(tactic, player, positions.first(next), positions.second(next));
        job.spend(targets.size() - offsets.topInt());
        offsets.add(targets.size());
      } else if (targets.getInt(move++) < 0) {
        int vertex = ~targets.getInt(move - 1);
        targets.set(
            move - 1, someAt[vertex] < 0 ? position(Tactic.DECIDED, vertex) : someAt[vertex]);
      }
    }
    return new Digraph(positions.size(), offsets.elements(), targets.elements());
  }

  private int position(int memory, int vertex) {
    int position = positions.number(memory, vertex);
    someAt[vertex] = someAt[vertex] < 0 ? position : someAt[vertex];
    return position;
  }

  private void addMoves(Tactic tactic, Player player, int memory, int vertex) {
    Digraph graph = turns.graph();
    boolean own = turns.owner(vertex) == player;
    boolean decided = memory == Tactic.DECIDED;
    int first = own && !decided ? tactic.choose(memory, vertex) : graph.first(vertex);
    for (int edge = first; edge < (own ? first + 1 : graph.end(vertex)); edge++) {
      int next = decided ? memory : tactic.update(memory, vertex, edge);
      int target = graph.target(edge);
      if (turns.step(edge) == TurnGraph.SILENT) {
        addMoves(tactic, player, next, target);
      } else {
        edgeOf.add(turns.step(edge));
        targets.add(next == Tactic.DECIDED ? ~target : position(next, target));
      }
    }
  }

  private ArenaStrategy merge(Digraph moves, int[] classOf, Player player) {
    int[] numberOfClass = new int[moves.vertices()];
    Arrays.fill(numberOfClass, -1);
    IntArrayList kept = new IntArrayList();
    for (int position = 0; position < moves.vertices(); position++) {
      if (numberOfClass[classOf[position]] < 0) {
        numberOfClass[classOf[position]] = kept.size();
        kept.add(position);
      }
    }
    int[] used = new int[arena.graph().vertices()];
    int[] stateOf = new int[kept.size()];
    int[] vertexOf = new int[kept.size()];
    int states = 0;
    IntArrayList keptEdges = new IntArrayList();
    Digraph.Builder merged = new Digraph.Builder();
    for (int number = 0; number < kept.size(); number++) {
      int position = kept.getInt(number);
      vertexOf[number] = positions.second(position);
      stateOf[number] = used[vertexOf[number]]++;
      states = Math.max(states, stateOf[number] + 1);
      for (int move = moves.first(position); move < moves.end(position); move++) {
        keptEdges.add(edgeOf.getInt(move));
        merged.addEdge(numberOfClass[classOf[moves.target(move)]]);
      }
      merged.endVertex();
    }
    return new ArenaStrategy(
        arena, player, states, merged.build(), stateOf, vertexOf, keptEdges.toIntArray());
  }
}
