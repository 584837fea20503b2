package magpie.formats.hoa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.formats.grammar.ParsedText;
import magpie.formats.hoa.HoaParser.ItemContext;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.ListedAutomaton.Edge;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A game in Spot's split form, as {@code ltlsynt --print-game-hoa} writes it: in each step the
 * environment takes an edge over inputs, and then the system one over outputs.
 */
final class SplitGame {
  static final String HEADER = "spot-state-player:";

  private final ParsedText text;
  private final Token place;
  private final List<Boolean> isSystems = new ArrayList<>();
  private final Set<String> outputs;
  private final Letter letter;

  SplitGame(ParsedText text, ItemContext header, @Nullable List<String> outputs, Letter letter) {
    this.text = text;
    this.letter = letter;
    place = header.start;
    if (outputs == null) {
      throw refusal("it has no 'controllable-AP:' line");
    }
    this.outputs = Set.copyOf(outputs);
    for (Token player : header.values) {
      if (!List.of("0", "1").contains(player.getText())) {
        throw text.error(player, "a state's player is 0 or 1, not " + ParsedText.shown(player));
      }
      isSystems.add(player.getText().equals("1"));
    }
  }

  /** The environment's states, with one edge for each two half steps and the marks of both. */
  Map<Integer, List<Edge>> joined(Map<Integer, List<Edge>> states, int initial, Job job) {
    if (initial >= 0 && isSystems(initial)) {
      throw refusal("the system moves first; write it without --semantics=Moore and give --moore");
    }
    states.forEach(this::requireHalfSteps);
    Map<Integer, List<Edge>> joined = new HashMap<>();
    for (Map.Entry<Integer, List<Edge>> state : states.entrySet()) {
      if (isSystems(state.getKey())) {
        continue;
      }
      StateEdges steps = new StateEdges(letter);
      for (Edge first : state.getValue()) {
        for (Edge second : states.getOrDefault(first.target(), List.of())) {
          job.charge();
          BitSet marks = (BitSet) first.marks().clone();
          marks.or(second.marks());
          steps.add(Formula.and(List.of(first.guard(), second.guard())), second.target(), marks);
        }
      }
      joined.put(state.getKey(), steps.edges());
    }
    return joined;
  }

  private void requireHalfSteps(int state, List<Edge> edges) {
    boolean system = isSystems(state);
    int letters = Diagrams.FALSE;
    for (Edge edge : edges) {
      if (isSystems(edge.target()) == system) {
        throw refusal("one player moves twice from state " + state);
      }
      for (Formula atom : edge.guard().find(Kind.ATOM)) {
        if (outputs.contains(atom.name()) != system) {
          throw refusal(
              "state " + state + " reads the other player's " + Spelling.shown(atom.name()));
        }
      }
      letters = letter.diagrams().or(letters, letter.holds(edge.guard()));
    }
    // To Spot a missing input cannot occur, while in an automaton it loses.
    if (!system && letters != Diagrams.TRUE) {
      throw refusal("state " + state + " lacks an edge for some input");
    }
  }

  private boolean isSystems(int state) {
    if (state >= isSystems.size()) {
      throw refusal("state " + state + " has no player");
    }
    return isSystems.get(state);
  }

  private InputError refusal(String reason) {
    return text.error(place, "this split game ('" + HEADER + "') is not read, since " + reason);
  }
}
