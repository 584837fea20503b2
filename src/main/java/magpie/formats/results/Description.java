package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import magpie.formats.text.DisplayName;
import magpie.graph.Digraph;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Variables.StateVariable;
import magpie.support.Diagnostic;

/** The sizes and names of an arena or a model, counted as PRISM's explicit engine counts them. */
public record Description(
    Arena arena, int states, int initialStates, int choices, int transitions) {

  public static Description of(Arena arena) {
    Digraph graph = arena.graph();
    int states = graph.vertices() - (arena.severalStarts() ? 1 : 0);
    int initialStates = arena.severalStarts() ? graph.degree(arena.start()) : 1;
    if (arena.definitions().type().equals("dtmc")) {
      return new Description(arena, states, initialStates, states, distinctSteps(graph, states));
    }
    int edges = graph.first(states);
    int choices = edges - arena.furtherTargets().get(0, edges).cardinality();
    return new Description(arena, states, initialStates, choices, edges);
  }

  /** In a Markov chain, all commands of a state make up one distribution. */
  private static int distinctSteps(Digraph graph, int states) {
    int[] lastSource = new int[states];
    Arrays.fill(lastSource, -1);
    int steps = 0;
    for (int state = 0; state < states; state++) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        steps += lastSource[graph.target(edge)] == state ? 0 : 1;
        lastSource[graph.target(edge)] = state;
      }
    }
    return steps;
  }

  private int statesOf(Player player) {
    int ofSystem = arena.systemVertices().cardinality();
    return player == Player.SYSTEM ? ofSystem : states - ofSystem;
  }

  private List<String> playersOf(Player side) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Player> player : arena.definitions().players().entrySet()) {
      if (player.getValue() == side) {
        names.add(player.getKey());
      }
    }
    return names;
  }

  public void writeText(Appendable out) throws IOException {
    out.append("type: " + arena.definitions().type() + "\n");
    out.append(
        "states: " + states + (initialStates > 1 ? " (" + initialStates + " initial)\n" : "\n"));
    out.append("choices: " + choices + "\ntransitions: " + transitions + "\n");
    side("system", Player.SYSTEM, out);
    side("environment", Player.ENVIRONMENT, out);
    List<String> variables = new ArrayList<>();
    for (StateVariable variable : arena.variables().list()) {
      variables.add(DisplayName.of(variable.name()) + " : " + variable.range());
    }
    line("variables", variables, out);
    line("propositions", shown(arena.propositions()), out);
    line("actions", shown(arena.actionNames()), out);
    line("cost functions", shown(arena.costNames()), out);
    for (Diagnostic reason : arena.definitions().unusableRewards().values()) {
      out.append("no cost function: " + DisplayName.printable(reason.message()) + "\n");
    }
  }

  private void side(String title, Player side, Appendable out) throws IOException {
    List<String> players = playersOf(side);
    out.append(title + ": " + (players.isEmpty() ? "" : String.join(", ", players) + "; "));
    out.append("moves in " + statesOf(side) + (statesOf(side) == 1 ? " state\n" : " states\n"));
  }

  private static List<String> shown(Collection<String> names) {
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      shown.add(DisplayName.of(name));
    }
    return shown;
  }

  private static void line(String title, List<String> items, Appendable out) throws IOException {
    if (!items.isEmpty()) {
      out.append(title + ": " + String.join(", ", items) + "\n");
    }
  }

  /** Writes the fields of an object that the caller has opened. */
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("type", arena.definitions().type());
    json.writeNumberField("states", states);
    json.writeNumberField("initialStates", initialStates);
    json.writeNumberField("choices", choices);
    json.writeNumberField("transitions", transitions);
    json.writeNumberField("systemStates", statesOf(Player.SYSTEM));
    Json.writeStrings("players", arena.definitions().players().keySet(), json);
    Json.writeStrings("systemPlayers", playersOf(Player.SYSTEM), json);
    json.writeArrayFieldStart("variables");
    for (StateVariable variable : arena.variables().list()) {
      json.writeStartObject();
      json.writeStringField("name", variable.name());
      json.writeStringField("type", variable.isBoolean() ? "bool" : "int");
      if (!variable.isBoolean()) {
        json.writeNumberField("low", variable.low());
        json.writeNumberField("high", variable.high());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.writeStrings("propositions", arena.propositions(), json);
    Json.writeStrings("actions", arena.actionNames(), json);
    Json.writeStrings("costFunctions", arena.costNames(), json);
    Json.writeStrings("unusableRewards", arena.definitions().unusableRewards().keySet(), json);
  }
}
