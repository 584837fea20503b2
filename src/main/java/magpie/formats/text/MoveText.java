package magpie.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import magpie.graph.Digraph;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;

/** The steps of plays, in the words that tables, pictures and the terminal share. */
public final class MoveText {
  private static final int TARGETS_LISTED = 6;

  private MoveText() {}

  public static String player(Player player) {
    return player == Player.SYSTEM ? "system" : "environment";
  }

  /** A vertex's name. That of a model's state, such as {@code (x=1,y=2)}, needs no quotes. */
  public static String vertex(Arena arena, int vertex) {
    String name = arena.names().get(vertex);
    return isNamedByValues(arena, vertex) || isEntry(arena, vertex)
        ? DisplayName.printable(name)
        : DisplayName.of(name);
  }

  public static boolean isNamedByValues(Arena arena, int vertex) {
    Variables variables = arena.variables();
    return variables.covers(vertex) && variables.shown(vertex).equals(arena.names().get(vertex));
  }

  /** Whether the vertex only leads to the real starts, and is no position of a play. */
  public static boolean isEntry(Arena arena, int vertex) {
    return arena.severalStarts() && vertex == arena.start();
  }

  /** The propositions at a vertex, less those that only repeat what its variables say. */
  public static List<String> label(Arena arena, int vertex) {
    List<String> label = new ArrayList<>();
    for (String proposition : arena.propositionsAt(vertex)) {
      if (isWorthShowing(arena, proposition)) {
        label.add(proposition);
      }
    }
    return label;
  }

  public static boolean isWorthShowing(Arena arena, String proposition) {
    for (Variables.StateVariable variable : arena.variables().list()) {
      if (proposition.contains(variable.name())
          && (proposition.equals(variable.name()) || Names.needsQuotes(proposition))) {
        return false;
      }
    }
    return true;
  }

  /** Such as {@code hall -> lab : lift}; an edge that reads like another also shows its index. */
  public static String edge(Arena arena, int edge) {
    int source = arena.graph().source(edge);
    return edges(arena, source).get(edge - arena.graph().first(source));
  }

  /** The same for all edges of a vertex, at the price of one. */
  public static List<String> edges(Arena arena, int vertex) {
    return texts(arena, vertex, false);
  }

  /** For each edge of a vertex, its whole choice, such as {@code hall -> lab | stairs : lift}. */
  public static List<String> choices(Arena arena, int vertex) {
    return texts(arena, vertex, true);
  }

  private static List<String> texts(Arena arena, int vertex, boolean wholeChoices) {
    Digraph graph = arena.graph();
    String source = vertex(arena, vertex) + " -> ";
    List<String> texts = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (int edge = graph.first(vertex); edge < graph.end(vertex); ) {
      int end = wholeChoices ? arena.choiceEnd(edge) : edge + 1;
      String action = arena.actions().get(edge);
      String text =
          source
              + targets(arena, vertex, edge, end)
              + (action == null ? "" : " : " + DisplayName.of(action));
      uses.put(text, uses.getOrDefault(text, 0) + 1);
      for (; edge < end; edge++) {
        texts.add(text);
      }
    }
    int choice = -1;
    for (int i = 0; i < texts.size(); i++) {
      choice += arena.furtherTargets().get(graph.first(vertex) + i) ? 0 : 1;
      if (uses.getOrDefault(texts.get(i), 0) > 1) {
        texts.set(i, texts.get(i) + " (edge " + choice + ")");
      }
    }
    return texts;
  }

  private static String targets(Arena arena, int source, int first, int end) {
    StringJoiner targets = new StringJoiner(" | ");
    for (int edge = first; edge < Math.min(end, first + TARGETS_LISTED); edge++) {
      targets.add(target(arena, source, edge));
    }
    if (end - first > TARGETS_LISTED) {
      targets.add((end - first - TARGETS_LISTED) + " more");
    }
    return targets.toString();
  }

  /** In a model, whose names are long, a target is told by what changes. */
  private static String target(Arena arena, int source, int edge) {
    int target = arena.graph().target(edge);
    return isNamedByValues(arena, target) ? changes(arena, source, edge) : vertex(arena, target);
  }

  /** The variables that an edge changes, with their new values, such as {@code y=1,battery=19}. */
  public static String changes(Arena arena, int source, int edge) {
    Variables variables = arena.variables();
    int target = arena.graph().target(edge);
    StringJoiner changes = new StringJoiner(",").setEmptyValue("no change");
    for (int i = 0; i < variables.list().size(); i++) {
      int value = variables.value(target, i);
      if (!variables.covers(source) || variables.value(source, i) != value) {
        Variables.StateVariable variable = variables.list().get(i);
        changes.add(DisplayName.of(variable.name()) + "=" + variable.shown(value));
      }
    }
    return changes.toString();
  }

  /**
   * A row for each of a strategy's moves at a position: {@code take} before what it chooses, {@code
   * on} before what its opponent does, and {@code pick} before the target that it picks.
   */
  public static List<String> rows(ArenaStrategy strategy, int position) {
    Arena arena = strategy.arena();
    int vertex = strategy.vertexOf()[position];
    boolean ofSystem = arena.owner(vertex) == Player.SYSTEM;
    boolean own = arena.owner(vertex) == strategy.player();
    List<String> texts = texts(arena, vertex, ofSystem);
    List<String> rows = new ArrayList<>();
    for (int move = strategy.moves().first(position);
        move < strategy.moves().end(position);
        move++) {
      int edge = strategy.edgeOf()[move];
      String row = (own ? "take " : "on   ") + texts.get(edge - arena.graph().first(vertex));
      if (ofSystem && hasSeveralTargets(arena, edge)) {
        row += (own ? ", on " : ", pick ") + target(arena, vertex, edge);
      }
      rows.add(row);
    }
    return rows;
  }

  public static boolean hasSeveralTargets(Arena arena, int edge) {
    return arena.furtherTargets().get(edge) || arena.furtherTargets().get(edge + 1);
  }

  /** Such as {@code " (time 2, energy 1)"}; empty where no cost function is declared. */
  public static String costs(Arena arena, int edge) {
    StringJoiner costs = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (int function = 0; function < arena.costs().length; function++) {
      costs.add(
          DisplayName.of(arena.costNames().get(function)) + " " + arena.costs()[function][edge]);
    }
    return costs.toString();
  }
}
