package magpie.formats.hoa.printing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import magpie.graph.Digraph;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;

/**
 * Prints a strategy on an arena as a Mealy machine whose states are its positions. It reads the
 * index of the opponent's edge in binary, and emits the vertex's propositions and the index of its
 * own edge. On the propositions, its words are the traces of the plays that the strategy allows.
 * Where an edge has several targets, the environment also sets the place of its target in binary.
 */
final class PlayPrinter {
  private static final int CHUNK = 1 << 16;

  private final ArenaStrategy strategy;
  private final Arena arena;
  private final int choiceBits;
  private final int moveBits;
  private final int targetBits;
  private final boolean readsTarget;
  private final int firstEmitted;
  private final String[] propositionsOfLabel;

  private PlayPrinter(ArenaStrategy strategy) {
    this.strategy = strategy;
    arena = strategy.arena();
    choiceBits = bitsForEdgesOf(strategy.player().opponent());
    moveBits = bitsForEdgesOf(strategy.player());
    targetBits = bitsForTargets();
    readsTarget = strategy.player() == Player.SYSTEM;
    firstEmitted = choiceBits + (readsTarget ? targetBits : 0);
    propositionsOfLabel = new String[arena.labels().size()];
  }

  static void print(ArenaStrategy strategy, String name, Appendable out, Job job)
      throws IOException {
    PlayPrinter printer = new PlayPrinter(strategy);
    printer.header().write(name, HoaWriter.playerLine(strategy), out);
    StringBuilder text = new StringBuilder();
    for (int position = 0; position < strategy.moves().vertices(); position++) {
      job.charge();
      printer.appendState(position, text);
      if (text.length() > CHUNK) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text.append("--END--\n"));
  }

  private static int bitsFor(int edges) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(edges - 1);
  }

  private int bitsForEdgesOf(Player owner) {
    int most = 1;
    for (int vertex = 0; vertex < arena.graph().vertices(); vertex++) {
      if (arena.owner(vertex) == owner) {
        most = Math.max(most, choicesAt(vertex));
      }
    }
    return bitsFor(most);
  }

  private int bitsForTargets() {
    int most = 1;
    BitSet further = arena.furtherTargets();
    for (int edge = further.nextSetBit(0); edge >= 0; edge = further.nextSetBit(edge + 1)) {
      most = Math.max(most, edge - arena.choiceOf(edge) + 1);
    }
    return bitsFor(most);
  }

  private int choicesAt(int vertex) {
    return arena.indexOf(vertex, arena.graph().end(vertex) - 1) + 1;
  }

  private HoaHeader header() {
    List<String> read = bitNames("choice_", choiceBits);
    List<String> emitted = new ArrayList<>(arena.propositions());
    emitted.addAll(bitNames("move_", moveBits));
    (readsTarget ? read : emitted).addAll(bitNames("target_", targetBits));
    return HoaHeader.ofMealyMachine(strategy.moves().vertices(), 0, read, emitted);
  }

  private List<String> bitNames(String prefix, int bits) {
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < bits; bit++) {
      names.add(prefix + bit);
    }
    return Collections.disjoint(names, arena.propositions()) ? names : bitNames("_" + prefix, bits);
  }

  private void appendState(int position, StringBuilder text) {
    int vertex = strategy.vertexOf()[position];
    boolean own = arena.owner(vertex) == strategy.player();
    String name = arena.names().get(vertex) + ", " + strategy.stateOf()[position];
    text.append("State: ").append(position).append(' ').append(HoaHeader.quoted(name)).append('\n');
    Digraph moves = strategy.moves();
    for (int move = moves.first(position); move < moves.end(position); move++) {
      int edge = strategy.edgeOf()[move];
      int index = arena.indexOf(vertex, edge);
      int place = edge - arena.choiceOf(edge);
      int begin = text.append('[').length();
      if (!own) {
        appendNumber(index, 0, bitsThatIdentify(index, choicesAt(vertex)), text);
      }
      if (readsTarget) {
        int targets = arena.choiceEnd(edge) - arena.choiceOf(edge);
        appendNumber(place, choiceBits, bitsThatIdentify(place, targets), text);
      }
      text.append(propositions(arena.labelOf()[vertex]));
      int firstMoveBit = firstEmitted + arena.propositions().size();
      appendNumber(own ? index : 0, firstMoveBit, moveBits, text);
      if (!readsTarget) {
        appendNumber(place, firstMoveBit + moveBits, targetBits, text);
      }
      if (text.length() == begin) {
        text.append('t');
      } else {
        text.setLength(text.length() - 1);
      }
      text.append("] ").append(moves.target(move)).append('\n');
    }
  }

  /** A number past the last edge loses its top bit, so that every input has an answer. */
  private static int bitsThatIdentify(int index, int edges) {
    int bits = bitsFor(edges);
    return bits > 0 && (index | 1 << (bits - 1)) >= edges ? bits - 1 : bits;
  }

  private static void appendNumber(int number, int firstAtom, int bits, StringBuilder text) {
    for (int bit = 0; bit < bits; bit++) {
      text.append((number >> bit & 1) == 0 ? "!" : "").append(firstAtom + bit).append('&');
    }
  }

  private String propositions(int label) {
    if (propositionsOfLabel[label] == null) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < arena.propositions().size(); i++) {
        text.append(LabelText.literal(firstEmitted + i, arena.labels().get(label).get(i)))
            .append('&');
      }
      propositionsOfLabel[label] = text.toString();
    }
    return propositionsOfLabel[label];
  }
}
