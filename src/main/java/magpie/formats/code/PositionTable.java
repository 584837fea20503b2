package magpie.formats.code;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.model.Arena;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;

/**
 * A strategy on an arena, as the tables that the code holds. A position is a vertex with the
 * strategy's memory. Position 0 lies before the play, and its moves lead to the starts.
 *
 * @param vertices the names of the vertices that plays reach, in the order of their UTF-8 bytes
 * @param actions the actions that the strategy takes; the first is empty, for an edge without one
 */
record PositionTable(List<String> vertices, List<String> actions, List<PlayPosition> positions) {
  /**
   * For an edge that is not chosen here, for one that is not known, and for position 0's vertex.
   */
  static final int NONE = -1;

  /** What the code says about its step, in all languages. */
  static final String CONTRACT =
      """
      Call the step at every vertex that the play reaches, beginning with its start. Pass the index
      of the edge that led there, among those of its source and from 0. It may be left out unless
      parallel edges lead there: then the first of them is assumed.
      """;

  /** What the code says about its filter. */
  static final String FILTER =
      """
      As a program it reads lines with a vertex's name, and perhaps a tab and the edge's index. It
      answers with the index and action of its edge, with - where the opponent moves, or with ?.
      """;

  /**
   * @param choice the index of the edge that the strategy takes
   */
  record PlayPosition(int vertex, int choice, int action, List<Move> moves) {}

  /** The index of an edge, and the position that it leads to. */
  record Move(int edge, int position) {}

  static PositionTable of(ArenaStrategy strategy, Job job) {
    Arena arena = strategy.arena();
    Digraph moves = strategy.moves();
    // With several starts, the strategy's own first position is the one before the play.
    int first = arena.severalStarts() ? 1 : 0;
    int shift = 1 - first;
    Map<Integer, String> names = distinctNames(strategy, first);
    List<String> vertices = new ArrayList<>(names.values());
    vertices.sort(
        Comparator.comparing(
            name -> name.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned));
    Numbering<String> numbers = new Numbering<>();
    vertices.forEach(numbers::number);
    Numbering<String> actions = new Numbering<>();
    actions.number("");
    List<PlayPosition> positions = new ArrayList<>();
    if (first == 0) {
      positions.add(new PlayPosition(NONE, NONE, 0, List.of(new Move(NONE, 1))));
    }
    for (int position = 0; position < moves.vertices(); position++) {
      job.charge();
      int vertex = strategy.vertexOf()[position];
      boolean before = position < first;
      List<Move> onward = new ArrayList<>();
      for (int move = moves.first(position); move < moves.end(position); move++) {
        int edge = before ? NONE : arena.indexOf(vertex, strategy.edgeOf()[move]);
        onward.add(new Move(edge, moves.target(move) + shift));
      }
      boolean chooses = !before && arena.owner(vertex) == strategy.player();
      int chosen = arena.choiceOf(strategy.edgeOf()[moves.first(position)]);
      String action = chooses ? Source.oneLine(arena.actions().getOrDefault(chosen, "")) : "";
      positions.add(
          new PlayPosition(
              before ? NONE : numbers.number(names.getOrDefault(vertex, "")),
              chooses ? onward.get(0).edge() : NONE,
              actions.number(action),
              onward));
    }
    return new PositionTable(vertices, actions.values(), positions);
  }

  /** A name with a line break is written with an escape, and must not become another's. */
  private static Map<Integer, String> distinctNames(ArenaStrategy strategy, int first) {
    Map<Integer, String> names = new HashMap<>();
    int[] reached =
        Arrays.stream(strategy.vertexOf(), first, strategy.moves().vertices()).distinct().toArray();
    for (int vertex : reached) {
      names.put(vertex, strategy.arena().names().get(vertex));
    }
    Set<String> taken = new HashSet<>(names.values());
    for (int vertex : reached) {
      String name = names.getOrDefault(vertex, "");
      String written = Source.oneLine(name);
      while (!written.equals(name) && !taken.add(written)) {
        written += "'";
      }
      names.put(vertex, written);
    }
    return names;
  }

  int greatestEdge() {
    return positions.stream()
        .flatMap(position -> position.moves().stream())
        .mapToInt(Move::edge)
        .reduce(0, Math::max);
  }

  int moves() {
    return positions.stream().mapToInt(position -> position.moves().size()).sum();
  }

  /** A position for a reader: its number, its vertex, and the action that is taken there. */
  String remark(int number) {
    PlayPosition position = positions.get(number);
    String place = number == 0 ? "before the play" : vertices.get(position.vertex());
    return number + ": " + place + (position.action() == 0 ? "" : ", " + actionAt(position));
  }

  String actionAt(PlayPosition position) {
    return actions.get(position.action());
  }
}
