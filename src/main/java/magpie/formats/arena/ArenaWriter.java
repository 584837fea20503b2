package magpie.formats.arena;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import magpie.formats.text.Names;
import magpie.graph.Digraph;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.support.Job;

/** Writes an arena so that {@link ArenaReader} gives it back, with the same numbering. */
public final class ArenaWriter {
  private ArenaWriter() {}

  public static String text(Arena arena) {
    StringBuilder text = new StringBuilder();
    try {
      write(arena, text, Job.unlimited());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Of a model, only the rewards that are cost functions are written; if none is, the steps. */
  public static void write(Arena arena, Appendable out, Job job) throws IOException {
    List<String> costNames = arena.costNames().isEmpty() ? List.of(Arena.STEPS) : arena.costNames();
    list("costs", costNames, out);
    if (!arena.propositions().isEmpty()) {
      list("props", arena.propositions(), out);
    }
    out.append("start ");
    if (arena.severalStarts()) {
      targets(arena, arena.graph().first(arena.start()), out);
    } else {
      out.append(vertex(arena, arena.start()));
    }
    out.append("\n\n");
    int vertices = arena.graph().vertices() - (arena.severalStarts() ? 1 : 0);
    for (int vertex = 0; vertex < vertices; vertex++) {
      job.charge();
      String owner = arena.owner(vertex) == Player.SYSTEM ? "system " : "environment ";
      String declared = owner + vertex(arena, vertex) + values(arena.variables(), vertex);
      List<String> label = arena.propositionsAt(vertex);
      list(declared + (label.isEmpty() ? "" : ":"), label, out);
    }
    out.append('\n');
    for (int vertex = 0; vertex < vertices; vertex++) {
      job.charge();
      edges(arena, vertex, out);
    }
  }

  private static String values(Variables variables, int vertex) {
    StringJoiner text = new StringJoiner(",", " (", ")").setEmptyValue("");
    for (int i = 0; i < variables.list().size(); i++) {
      Variables.StateVariable variable = variables.list().get(i);
      text.add(written(variable.name()) + "=" + variable.shown(variables.value(vertex, i)));
    }
    return text.toString();
  }

  private static void edges(Arena arena, int vertex, Appendable out) throws IOException {
    Digraph graph = arena.graph();
    String source = vertex(arena, vertex);
    for (int edge = graph.first(vertex); edge < graph.end(vertex); edge = arena.choiceEnd(edge)) {
      out.append(source).append(" -> ");
      targets(arena, edge, out);
      for (long[] costs : arena.costs()) {
        out.append(' ').append(Long.toString(costs[edge]));
      }
      String action = arena.actions().get(edge);
      out.append(action == null ? "" : " : " + written(action)).append('\n');
    }
  }

  private static void targets(Arena arena, int choice, Appendable out) throws IOException {
    for (int edge = choice, end = arena.choiceEnd(choice); edge < end; edge++) {
      out.append(edge == choice ? "" : " | ").append(vertex(arena, arena.graph().target(edge)));
    }
  }

  private static void list(String opening, List<String> names, Appendable out) throws IOException {
    out.append(opening);
    for (String name : names) {
      out.append(' ').append(written(name));
    }
    out.append('\n');
  }

  private static String vertex(Arena arena, int vertex) {
    return written(arena.names().get(vertex));
  }

  private static String written(String name) {
    return Names.needsQuotes(name) ? Names.quoted(name) : name;
  }
}
