package magpie.render;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import magpie.formats.text.DisplayName;
import magpie.formats.text.MoveText;
import magpie.graph.Numbering;
import magpie.model.Arena;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.play.monitor.PresentFormulas;
import magpie.play.monitor.StepTerm;
import magpie.play.monitor.Watch;
import magpie.play.monitor.WatchedOperator;
import magpie.play.monitor.Watches;
import magpie.problems.Outcome;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Writes what the script of a report reads: the arena, the statements and the strategies. */
final class ReportData {
  private final JsonArrays arrays;
  private final JsonGenerator json;
  private final Watches watches;

  ReportData(Watches watches, Writer out, Job job) throws IOException {
    this.watches = watches;
    arrays = JsonArrays.to(out, job);
    json = arrays.json();
  }

  /**
   * Writes one object.
   *
   * @param arena with a proposition for each condition of the specification
   * @param opponents what the user can play against; without a strategy the user moves both sides
   */
  void write(@Nullable Arena arena, @Nullable MapPicture map, List<Outcome.Point> opponents)
      throws IOException {
    json.writeStartObject();
    if (arena != null) {
      json.writeObjectFieldStart("arena");
      vertices(arena);
      edges(arena);
      json.writeEndObject();
      if (map != null) {
        map(map, arena);
      }
    }
    conditions();
    terms();
    operators();
    statements();
    json.writeArrayFieldStart("opponents");
    for (Outcome.Point opponent : opponents) {
      opponent(opponent);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
  }

  private void vertices(Arena arena) throws IOException {
    int vertices = arena.graph().vertices();
    Variables variables = arena.variables();
    // The script spells a model's names from its values, which halves the page.
    boolean byValues =
        !variables.isEmpty()
            && IntStream.range(0, variables.vertices())
                .allMatch(vertex -> MoveText.isNamedByValues(arena, vertex));
    if (!byValues) {
      arrays.texts("names", arena.names());
    }
    arrays.numbers("system", vertices, vertex -> arena.systemVertices().get(vertex) ? 1 : 0);
    json.writeNumberField("start", arena.start());
    json.writeBooleanField("severalStarts", arena.severalStarts());
    List<String> propositions = arena.propositions();
    arrays.texts("propositions", propositions);
    arrays.texts(
        "unshown", propositions.stream().filter(p -> !MoveText.isWorthShowing(arena, p)).toList());
    json.writeArrayFieldStart("labels");
    for (BitSet label : arena.labels()) {
      json.writeArray(label.stream().toArray(), 0, label.cardinality());
    }
    json.writeEndArray();
    arrays.numbers("labelOf", vertices, vertex -> arena.labelOf()[vertex]);
    json.writeArrayFieldStart("variables");
    for (Variables.StateVariable variable : variables.list()) {
      int index = variables.list().indexOf(variable);
      json.writeStartObject();
      json.writeStringField("name", variable.name());
      json.writeNumberField("low", variable.low());
      json.writeNumberField("high", variable.high());
      json.writeBooleanField("isBoolean", variable.isBoolean());
      arrays.numbers("of", variables.vertices(), vertex -> variables.value(vertex, index));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void edges(Arena arena) throws IOException {
    int edges = arena.graph().edges();
    arrays.graph(arena.graph());
    arrays.numbers("furtherTargets", arena.furtherTargets().stream().toArray());
    json.writeArrayFieldStart("costs");
    for (int function = 0; function < arena.costs().length; function++) {
      long[] costs = arena.costs()[function];
      json.writeStartObject();
      json.writeStringField("name", DisplayName.printable(arena.costNames().get(function)));
      arrays.numbers("of", edges, edge -> costs[edge]);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("watchedCosts");
    for (long[] costs : watches.edgeCosts()) {
      arrays.numbers(edges, edge -> costs[edge]);
    }
    json.writeEndArray();
    Numbering<String> actions = new Numbering<>();
    arrays.numbers(
        "actionOf", edges, edge -> actions.number(arena.actions().getOrDefault(edge, "")));
    arrays.texts("actions", actions.values());
  }

  private void map(MapPicture map, Arena arena) throws IOException {
    json.writeObjectFieldStart("map");
    json.writeNumberField("left", MapPicture.LEFT);
    json.writeNumberField("top", MapPicture.TOP);
    json.writeNumberField("side", map.side());
    json.writeNumberField("columns", map.grid().columns());
    arrays.numbers("cellOf", arena.graph().vertices(), map.grid()::cellOf);
    json.writeArrayFieldStart("companions");
    for (Grid.Coordinates pair : map.grid().companions()) {
      arrays.numbers(arena.graph().vertices(), vertex -> map.grid().cellOf(vertex, pair));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void conditions() throws IOException {
    json.writeArrayFieldStart("conditions");
    for (PresentFormulas.Node node : watches.conditions().nodes()) {
      json.writeStartObject();
      json.writeStringField("test", node.test().name());
      json.writeStringField("atom", node.atom());
      arrays.numbers("operands", node.operands());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void terms() throws IOException {
    json.writeArrayFieldStart("terms");
    for (StepTerm term : watches.terms()) {
      json.writeStartObject();
      json.writeStringField("action", term.action().name());
      json.writeNumberField("index", term.index());
      json.writeStringField("amount", Long.toString(term.amount()));
      arrays.numbers("operands", term.operands());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void operators() throws IOException {
    json.writeArrayFieldStart("operators");
    for (WatchedOperator operator : watches.operators()) {
      json.writeStartObject();
      json.writeStringField("text", operator.text());
      json.writeStringField("sort", operator.sort().name());
      json.writeArrayFieldStart("bounds");
      for (WatchedOperator.Bound bound : operator.bounds()) {
        json.writeStartObject();
        json.writeNumberField("number", bound.number());
        json.writeStringField("unit", bound.unit());
        json.writeNumberField("costFunction", bound.function());
        json.writeBooleanField("upper", bound.upper());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void statements() throws IOException {
    json.writeArrayFieldStart("watches");
    for (Watch watch : watches.all()) {
      json.writeStartObject();
      json.writeStringField("title", watch.title());
      json.writeStringField("text", watch.text());
      json.writeNumberField("line", watch.line());
      json.writeBooleanField("assumed", watch.assumed());
      json.writeNumberField("term", watch.term());
      json.writeBooleanField("always", watch.always());
      json.writeBooleanField("ambiguous", watch.ambiguous());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void opponent(Outcome.Point opponent) throws IOException {
    json.writeStartObject();
    json.writeStringField("valuation", opponent.valuation().toString());
    long[] limits = watches.limits(opponent.valuation());
    arrays.numbers("limits", limits.length, bound -> limits[bound]);
    Strategy strategy = opponent.strategy();
    if (strategy != null) {
      json.writeStringField("player", MoveText.player(strategy.player()));
    }
    if (strategy instanceof ArenaStrategy onArena) {
      json.writeNumberField("states", onArena.states());
      arrays.graph(onArena.moves());
      arrays.numbers("stateOf", onArena.moves().vertices(), at -> onArena.stateOf()[at]);
      arrays.numbers("edgeOf", onArena.moves().edges(), move -> onArena.edgeOf()[move]);
    } else if (strategy instanceof SignalMachine machine) {
      new MachineData(machine, arrays).write();
    }
    json.writeEndObject();
  }
}
