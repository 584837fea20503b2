package magpie.formats.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import magpie.formats.code.CodeWriter.Language;
import magpie.graph.Digraph;
import magpie.graph.Pairs;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArenaCodeTest {
  private static final int STEPS = 150;

  @TempDir Path folder;

  /**
   * @param edge the index of the edge that led to the vertex, or -1 where that may be left out
   * @param choice -1 where the opponent moves, and -2 for a move that the arena lacks
   */
  private record Step(String vertex, int edge, int choice, String action) {}

  /** It has parallel edges, and edges with several targets. */
  private static Arena arena(List<String> names, Random random) {
    Digraph.Builder graph = new Digraph.Builder();
    BitSet system = new BitSet();
    BitSet further = new BitSet();
    Map<Integer, String> actions = new HashMap<>();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      system.set(vertex, random.nextBoolean());
      int near = random.nextInt(names.size());
      for (int choices = 2 + random.nextInt(3); choices > 0; choices--) {
        String action = Programs.HOSTILE.get(random.nextInt(Programs.HOSTILE.size()));
        int target = random.nextBoolean() ? near : random.nextInt(names.size());
        for (int i = 0, targets = 1 + random.nextInt(2); i < targets; i++) {
          further.set(graph.edges(), i > 0);
          if (choices % 2 == 0) {
            actions.put(graph.edges(), action);
          }
          graph.addEdge((target + i) % names.size());
        }
      }
      graph.endVertex();
    }
    return new Arena(
        names,
        system,
        0,
        graph.build(),
        List.of(),
        List.of(new BitSet()),
        new int[names.size()],
        List.of("cost"),
        new long[1][graph.edges()],
        actions,
        further,
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** A strategy of the system with two states, whose choices and updates are random. */
  private static ArenaStrategy strategy(Arena arena, Random random) {
    Pairs positions = new Pairs();
    positions.number(0, arena.start());
    Digraph.Builder moves = new Digraph.Builder();
    List<Integer> edges = new ArrayList<>();
    for (int position = 0; position < positions.size(); position++) {
      int vertex = positions.second(position);
      int from = arena.graph().first(vertex);
      int to = arena.graph().end(vertex);
      if (arena.owner(vertex) == Player.SYSTEM) {
        from = arena.choiceOf(random.nextInt(from, to));
        to = arena.choiceEnd(from);
      }
      for (int edge = from; edge < to; edge++) {
        edges.add(edge);
        moves.addEdge(positions.number(random.nextInt(2), arena.graph().target(edge)));
      }
      moves.endVertex();
    }
    int[] states = new int[positions.size()];
    int[] vertices = new int[positions.size()];
    for (int position = 0; position < states.length; position++) {
      states[position] = positions.first(position);
      vertices[position] = positions.second(position);
    }
    int[] edgeOf = edges.stream().mapToInt(edge -> edge).toArray();
    return new ArenaStrategy(arena, Player.SYSTEM, 2, moves.build(), states, vertices, edgeOf);
  }

  /** One with hostile names, and one whose tables exceed a string constant of Java. */
  private static List<ArenaStrategy> strategies(int large) {
    Random random = new Random(3);
    List<String> hostile = new ArrayList<>(Programs.HOSTILE);
    hostile.addAll(List.of("tab\t1", "long".repeat(1100)));
    List<String> grid = new ArrayList<>();
    while (grid.size() < large) {
      grid.add("(x=" + grid.size() / 50 + ",y=" + grid.size() % 50 + ")");
    }
    return List.of(strategy(arena(hostile, random), random), strategy(arena(grid, random), random));
  }

  private static List<Step> play(ArenaStrategy strategy, Random random) {
    Arena arena = strategy.arena();
    Digraph moves = strategy.moves();
    List<Step> play = new ArrayList<>();
    int position = 0;
    int index = -1;
    while (play.size() < STEPS) {
      int vertex = strategy.vertexOf()[position];
      String name = Source.oneLine(arena.names().get(vertex));
      if (position > 0 && random.nextInt(10) == 0) {
        play.add(new Step(name, arena.graph().edges(), -2, ""));
      }
      int move = random.nextInt(moves.first(position), moves.end(position));
      int edge = strategy.edgeOf()[move];
      boolean chooses = arena.owner(vertex) == Player.SYSTEM;
      String action = chooses ? Source.oneLine(arena.actions().getOrDefault(edge, "")) : "";
      play.add(new Step(name, index, chooses ? arena.indexOf(vertex, edge) : -1, action));
      boolean first = true;
      for (int other = moves.first(position); other < move; other++) {
        first &= arena.graph().target(strategy.edgeOf()[other]) != arena.graph().target(edge);
      }
      index = first && random.nextBoolean() ? -1 : arena.indexOf(vertex, edge);
      position = moves.target(move);
    }
    return play;
  }

  @ParameterizedTest
  @EnumSource(names = {"C", "JAVA", "PYTHON"})
  void filtersAnswerAsTheStrategyDoesAndAMissingMoveChangesNothing(Language language)
      throws Exception {
    Programs programs = new Programs(folder, language);
    List<ArenaStrategy> strategies = strategies(1500);
    List<Path> files = new ArrayList<>();
    for (ArenaStrategy strategy : strategies) {
      files.add(programs.write(strategy, "robot" + files.size(), Job.unlimited()));
    }
    List<List<String>> commands = programs.compile(files);
    for (int i = 0; i < strategies.size(); i++) {
      List<String> lines = new ArrayList<>(List.of("nowhere"));
      List<String> answers = new ArrayList<>(List.of("?"));
      for (Step step : play(strategies.get(i), new Random(i))) {
        lines.add(step.vertex() + (step.edge() < 0 ? "" : "\t" + step.edge()));
        String chosen = step.choice() + (step.action().isEmpty() ? "" : " " + step.action());
        answers.add(step.choice() == -2 ? "?" : step.choice() == -1 ? "-" : chosen);
      }
      Programs.assertAnswers(commands.get(i), lines, answers);
    }
  }

  @Test
  void modulesAnswerAsTheStrategyDoes() throws Exception {
    Programs programs = new Programs(folder, Language.VERILOG);
    for (ArenaStrategy strategy : strategies(100)) {
      List<String> vertices = PositionTable.of(strategy, Job.unlimited()).vertices();
      List<List<Long>> rows = new ArrayList<>();
      List<String> answers = new ArrayList<>();
      long other = (vertices.indexOf(strategy.arena().names().get(0)) + 1) % vertices.size();
      rows.add(List.of(other, 0L, 0L));
      answers.add("0 0 0");
      for (Step step : play(strategy, new Random(1))) {
        if (step.choice() > -2) {
          long vertex = vertices.indexOf(step.vertex());
          rows.add(List.of(vertex, step.edge() < 0 ? 0L : 1L, (long) step.edge()));
          answers.add(step.choice() < 0 ? "1 0 0" : "1 1 " + step.choice());
        }
      }
      assertEquals(
          answers, programs.simulate(programs.write(strategy, "robot", Job.unlimited()), rows));
    }
  }
}
