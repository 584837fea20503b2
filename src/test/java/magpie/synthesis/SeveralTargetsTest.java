package magpie.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import magpie.checking.RandomProblems;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;
import magpie.support.Shortcut;
import magpie.synthesis.arenas.ArenaBoard;
import org.junit.jupiter.api.Test;

/** The owner picks a choice, and the environment its target, in one step. */
class SeveralTargetsTest {
  /** The arena in which some edges are further targets of the choice before them. */
  static Arena withSeveralTargets(Arena arena, Random random) {
    Digraph graph = arena.graph();
    BitSet further = new BitSet();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int edge = graph.first(vertex) + 1; edge < graph.end(vertex); edge++) {
        if (random.nextBoolean()) {
          further.set(edge);
          for (long[] costs : arena.costs()) {
            costs[edge] = costs[edge - 1];
          }
        }
      }
    }
    return new Arena(
        arena.names(),
        arena.systemVertices(),
        arena.start(),
        graph,
        arena.propositions(),
        arena.labels(),
        arena.labelOf(),
        arena.costNames(),
        arena.costs(),
        arena.actions(),
        further,
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** Whether the system can force a vertex with p within so many steps and so much cost. */
  private static boolean forces(Arena arena, int vertex, int steps, long cost) {
    if (steps < 0 || cost < 0 || arena.propositionsAt(vertex).contains("p")) {
      return steps >= 0 && cost >= 0;
    }
    Digraph graph = arena.graph();
    boolean some = false;
    boolean all = true;
    for (int choice = graph.first(vertex);
        choice < graph.end(vertex);
        choice = arena.choiceEnd(choice)) {
      boolean sure = true;
      for (int edge = choice; edge < arena.choiceEnd(choice); edge++) {
        sure &= forces(arena, graph.target(edge), steps - 1, cost - arena.costs("time")[edge]);
      }
      some |= sure;
      all &= sure;
    }
    return arena.owner(vertex) == Player.SYSTEM ? some : all;
  }

  @Test
  void theWinnerIsThatOfTheGameTree() {
    RandomProblems.forSeeds(
        300,
        random -> {
          Arena arena = withSeveralTargets(RandomProblems.onArenas(random).arena(0.8), random);
          int steps = random.nextInt(5);
          int cost = random.nextInt(8);
          Formula goal =
              Formula.until(
                  Formula.TRUE,
                  Formula.atom("p"),
                  Formula.and(
                      Formula.atMost(Formula.STEPS, steps),
                      Formula.atMost(Formula.cost("time"), cost)));
          Player expected = forces(arena, 0, steps, cost) ? Player.SYSTEM : Player.ENVIRONMENT;
          assertEquals(
              expected,
              Certificates.winner(() -> new ArenaBoard(arena, AutomatonSource.OWN), goal));
          return !arena.furtherTargets().isEmpty();
        });
  }

  @Test
  void aStrategyLeavesOpenWhatItsPlayerCannotDecide() {
    RandomProblems.forSeeds(
        200,
        random -> {
          RandomProblems problems = RandomProblems.onArenas(random);
          Arena arena = withSeveralTargets(problems.arena(0.7), random);
          Formula goal = problems.fixed();
          Job job = RandomProblems.job();
          Challenge challenge = new Challenge(goal, Player.SYSTEM, Set.of(Player.values()));
          Win win = new ArenaBoard(arena, AutomatonSource.OWN).play(challenge, job);
          assertMovesFit((ArenaStrategy) Objects.requireNonNull(win.strategy()));
          return Certificates.agreeWithout(
              () -> new ArenaBoard(arena, AutomatonSource.OWN), goal, Shortcut.values());
        });
  }

  private static void assertMovesFit(ArenaStrategy strategy) {
    Arena arena = strategy.arena();
    Digraph graph = arena.graph();
    Digraph moves = strategy.moves();
    for (int position = 0; position < moves.vertices(); position++) {
      int vertex = strategy.vertexOf()[position];
      BitSet choices = new BitSet();
      for (int move = moves.first(position); move < moves.end(position); move++) {
        choices.set(arena.choiceOf(strategy.edgeOf()[move]));
      }
      int all = arena.indexOf(vertex, graph.end(vertex) - 1) + 1;
      int chosen = choices.nextSetBit(0);
      boolean own = arena.owner(vertex) == strategy.player();
      int targets = own ? arena.choiceEnd(chosen) - chosen : graph.degree(vertex);
      assertEquals(
          List.of(own ? 1 : all, strategy.player() == Player.SYSTEM ? targets : own ? 1 : all),
          List.of(choices.cardinality(), moves.degree(position)));
    }
  }
}
