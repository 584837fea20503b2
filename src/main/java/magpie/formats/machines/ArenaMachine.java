package magpie.formats.machines;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import magpie.graph.Digraph;
import magpie.graph.Pairs;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Position;
import magpie.support.Spelling;

/**
 * Runs a machine over signals along an arena, the way that Magpie writes strategies in HOA. It
 * reads the opponent's edge from the bits {@code choice_}, and emits its own as {@code move_}. The
 * bits {@code target_} are the environment's.
 */
final class ArenaMachine {
  private final SignalMachine machine;
  private final Arena arena;
  private final Position place;
  private final Pairs positions = new Pairs();
  private final Digraph.Builder moves = new Digraph.Builder();
  private final IntArrayList edges = new IntArrayList();
  private final int[] choiceBits;
  private final int[] moveBits;
  private final int[] targetBits;
  private final int[] propositions;

  private ArenaMachine(SignalMachine machine, Arena arena, Position place) {
    this.machine = machine;
    this.arena = arena;
    this.place = place;
    choiceBits = bits("choice_", machine.read());
    moveBits = bits("move_", machine.emitted());
    targetBits = bits("target_", picksTargets() ? machine.emitted() : machine.read());
    propositions = arena.propositions().stream().mapToInt(machine.emitted()::indexOf).toArray();
    long known = IntStream.of(propositions).filter(signal -> signal >= 0).count();
    if (machine.signals().all().size()
        != known + choiceBits.length + moveBits.length + targetBits.length) {
      throw new InputError(
          place,
          "this machine is not for this arena: besides the arena's propositions it may have only"
              + " the signals choice_0, move_0, target_0 and so on");
    }
  }

  static ArenaStrategy strategy(SignalMachine machine, Arena arena, Position place, Job job) {
    ArenaMachine run = new ArenaMachine(machine, arena, place);
    Pairs positions = run.positions;
    positions.number(machine.initial(), arena.start());
    for (int position = 0; position < positions.size(); position++) {
      job.charge();
      run.addMoves(machine.table().get(positions.first(position)), positions.second(position));
      run.moves.endVertex();
    }
    return new ArenaStrategy(
        arena,
        machine.player(),
        machine.states(),
        run.moves.build(),
        IntStream.range(0, positions.size()).map(positions::first).toArray(),
        IntStream.range(0, positions.size()).map(positions::second).toArray(),
        run.edges.toIntArray());
  }

  private boolean picksTargets() {
    return machine.player() == Player.ENVIRONMENT;
  }

  /** The indices of a number's bits. Underscores keep their names apart from the arena's. */
  private int[] bits(String prefix, List<String> signals) {
    List<String> names =
        IntStream.range(0, Integer.SIZE - 1)
            .mapToObj(bit -> prefix + bit)
            .takeWhile(signals::contains)
            .toList();
    return signals.contains("_" + prefix + 0) || !Collections.disjoint(names, arena.propositions())
        ? bits("_" + prefix, signals)
        : names.stream().mapToInt(signals::indexOf).toArray();
  }

  private void addMoves(SignalMachine.State state, int vertex) {
    BitSet emitted = machine.emits(state, new BitSet());
    for (int i = 0; i < propositions.length; i++) {
      boolean holds = arena.labels().get(arena.labelOf()[vertex]).get(i);
      if (propositions[i] >= 0 && emitted.get(propositions[i]) != holds) {
        throw error(
            vertex, "has the wrong value for " + Spelling.shown(arena.propositions().get(i)));
      }
    }
    if (arena.owner(vertex) == machine.player()) {
      int choice = arena.choiceAt(vertex, number(emitted, moveBits));
      if (choice < 0) {
        throw error(vertex, "takes an edge that the arena lacks");
      }
      addTargets(state, vertex, choice, new BitSet());
      return;
    }
    Digraph graph = arena.graph();
    for (int edge = graph.first(vertex); edge < graph.end(vertex); edge = arena.choiceEnd(edge)) {
      addTargets(state, vertex, edge, with(new BitSet(), choiceBits, arena.indexOf(vertex, edge)));
    }
  }

  private void addTargets(SignalMachine.State state, int vertex, int choice, BitSet letter) {
    if (!picksTargets()) {
      for (int edge = choice; edge < arena.choiceEnd(choice); edge++) {
        addMove(state, edge, with(letter, targetBits, edge - choice));
      }
      return;
    }
    int place = number(machine.emits(state, letter), targetBits);
    if (place >= arena.choiceEnd(choice) - choice) {
      throw error(vertex, "picks a target that the edge lacks");
    }
    addMove(state, choice + place, letter);
  }

  private void addMove(SignalMachine.State state, int edge, BitSet letter) {
    edges.add(edge);
    moves.addEdge(positions.number(machine.successor(state, letter), arena.graph().target(edge)));
  }

  private static BitSet with(BitSet letter, int[] bits, int number) {
    for (int bit = 0; bit < bits.length; bit++) {
      letter.set(bits[bit], (number >> bit & 1) != 0);
    }
    return letter;
  }

  private static int number(BitSet letter, int[] bits) {
    int number = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      number |= letter.get(bits[bit]) ? 1 << bit : 0;
    }
    return number;
  }

  private InputError error(int vertex, String fault) {
    return new InputError(
        place,
        "this machine is not for this arena: at "
            + Spelling.shown(arena.names().get(vertex))
            + " it "
            + fault);
  }
}
