package magpie.synthesis.schedules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;
import magpie.synthesis.AutomatonSource;
import magpie.synthesis.Challenge;
import magpie.synthesis.Win;
import magpie.synthesis.arenas.ArenaBoard;
import org.jspecify.annotations.Nullable;

/**
 * A game over a few signals as an arena whose vertices are letters, so that antichains solve it
 * however large its costs are. The system's edge is its next outputs, and the target is the
 * environment's next inputs. A Mealy machine sees those first, so there a vertex holds them too.
 */
final class LetterArena {
  /** The arena has up to two to this power edges. */
  private static final int MOST_BITS = 17;

  private final Signals signals;
  private final List<String> inputs;
  private final List<String> outputs;
  private final int letterBits;
  private final ArenaBoard board;

  private LetterArena(Signals signals, List<String> inputs, List<String> outputs) {
    this.signals = signals;
    this.inputs = inputs;
    this.outputs = outputs;
    letterBits = inputs.size() + outputs.size();
    board = new ArenaBoard(arena(), AutomatonSource.OWN);
  }

  /** The arena of the signals that a goal mentions, unless they are too many or it has a past. */
  static @Nullable LetterArena of(Formula goal, Signals signals, @Nullable LetterArena known) {
    List<String> mentioned = goal.find(Kind.ATOM).stream().map(Formula::name).toList();
    List<String> inputs = signals.inputs().stream().filter(mentioned::contains).toList();
    List<String> outputs = signals.outputs().stream().filter(mentioned::contains).toList();
    if (goal.contains(Kind.KAPPA)
        || 2 * mentioned.size() + (signals.moore() ? 0 : inputs.size()) > MOST_BITS) {
      return null;
    }
    return known != null && known.inputs.equals(inputs) && known.outputs.equals(outputs)
        ? known
        : new LetterArena(signals, inputs, outputs);
  }

  /** A vertex's bits are its letter's inputs and outputs, and then the inputs to come. */
  private Arena arena() {
    int letters = 1 << letterBits;
    int vertices = signals.moore() ? letters : letters << inputs.size();
    Digraph.Builder graph = new Digraph.Builder();
    BitSet furtherTargets = new BitSet();
    int edges = 0;
    // The last vertex is the start. Its letter is none of the word, and it may have one choice.
    for (int vertex = 0; vertex <= vertices; vertex++) {
      int choices = vertex == vertices && !signals.moore() ? 1 : 1 << outputs.size();
      for (int chosen = 0; chosen < choices; chosen++) {
        for (int input = 0; input < 1 << inputs.size(); input++) {
          int now = signals.moore() ? input : inputsOf(vertex >> letterBits);
          graph.addEdge(
              now | chosen << inputs.size() | (signals.moore() ? 0 : input << letterBits));
          furtherTargets.set(edges++, input > 0);
        }
      }
      graph.endVertex();
    }
    BitSet all = new BitSet();
    all.set(0, vertices + 1);
    return new Arena(
        Collections.nCopies(vertices + 1, "letter"),
        all,
        vertices,
        graph.build(),
        new Signals(inputs, outputs, false).all(),
        IntStream.range(0, letters)
            .mapToObj(letter -> BitSet.valueOf(new long[] {letter}))
            .toList(),
        IntStream.rangeClosed(0, vertices).map(vertex -> vertex % letters).toArray(),
        List.of(),
        new long[0][],
        Map.of(),
        furtherTargets,
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  private int inputsOf(int bits) {
    return bits & ((1 << inputs.size()) - 1);
  }

  Win play(Challenge challenge, Job job) {
    Formula delayed = Formula.next(signals.moore() ? 1 : 2, challenge.goal());
    Win win = board.play(challenge.withGoal(delayed), job);
    return win.strategy() instanceof ArenaStrategy strategy
        ? new Win(win.winner(), machine(strategy, job))
        : win;
  }

  /** A position is a state, and its moves answer the opponent's letters in order. */
  private SignalMachine machine(ArenaStrategy strategy, Job job) {
    Player player = strategy.player();
    boolean system = player == Player.SYSTEM;
    List<String> own = system ? outputs : inputs;
    List<String> read = system ? inputs : outputs;
    Diagrams diagrams = new Diagrams(job);
    int[] letters = new int[1 << read.size()];
    for (int letter = 0; letter < letters.length; letter++) {
      letters[letter] = Diagrams.TRUE;
      for (int bit = 0; bit < read.size(); bit++) {
        int literal = diagrams.literal(signals.setBy(player.opponent()).indexOf(read.get(bit)));
        letters[letter] =
            diagrams.and(
                letters[letter], (letter >> bit & 1) != 0 ? literal : diagrams.not(literal));
      }
    }
    Digraph moves = strategy.moves();
    // Against a Mealy machine, the environment's first inputs are its move from the start.
    int first = !system && !signals.moore() ? 1 : 0;
    List<SignalMachine.State> table = new ArrayList<>();
    for (int position = first; position < moves.vertices(); position++) {
      int[] emit = new int[signals.setBy(player).size()];
      Arrays.fill(emit, Diagrams.FALSE);
      Map<Integer, Integer> guards = new LinkedHashMap<>();
      for (int letter = 0; letter < letters.length; letter++) {
        int next = moves.target(moves.first(position) + letter);
        guards.merge(next - first, letters[letter], diagrams::or);
        // The emitted values are part of the letter that this step writes.
        int writing = system && !signals.moore() ? moves.target(moves.first(next)) : next;
        int values = strategy.vertexOf()[writing] >> (system ? inputs.size() : 0);
        for (int bit = 0; bit < own.size(); bit++) {
          int signal = signals.setBy(player).indexOf(own.get(bit));
          emit[signal] =
              (values >> bit & 1) != 0 ? diagrams.or(emit[signal], letters[letter]) : emit[signal];
        }
      }
      table.add(
          new SignalMachine.State(
              emit,
              guards.values().stream().mapToInt(guard -> guard).toArray(),
              guards.keySet().stream().mapToInt(state -> state).toArray()));
    }
    return new SignalMachine(
        signals, player, diagrams, table, first == 0 ? 0 : moves.target(0) - first);
  }
}
