package magpie.synthesis.signals;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.automata.acceptance.ParityAutomaton;
import magpie.automata.determinise.Deterministic;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.model.Player;
import magpie.model.controllers.SignalMachine;
import magpie.parity.Solution;
import magpie.support.Job;
import magpie.support.Shortcut;
import magpie.synthesis.AutomatonSource;
import magpie.synthesis.PartialGame;
import org.jspecify.annotations.Nullable;

/**
 * Solves a game state by state. The parity automaton's decision diagrams are the game: the first
 * mover's signals come first, each inner node is a choice of its signal's owner, and each leaf
 * leads to the diagram of the next state. It solves while it explores, and explores only what is
 * still undecided.
 */
final class ExplicitGame implements Solved {
  private static final int FIRST_LOOK = 1 << 7;
  private static final int GROWTH = 3;

  private final SignalGame game;
  private final Job job;
  private final Alphabet alphabet;
  private final Diagrams diagrams;
  private final Letter letter;
  private final ParityAutomaton automaton;
  private final Int2IntOpenHashMap vertexOf = new Int2IntOpenHashMap();
  private final IntArrayList diagramOf = new IntArrayList();

  /** Two for each vertex; those of an unexplored one lead to itself. */
  private final IntArrayList targets = new IntArrayList();

  private final BitSet explored = new BitSet();
  private final BitSet decided = new BitSet();
  private final int start;
  private final Solution solution;

  ExplicitGame(SignalGame game, AutomatonSource source, Job job) {
    this.game = game;
    this.job = job;
    List<Formula> atoms = new ArrayList<>(new SignalOrder(source.reads(game.goal)).signals());
    atoms.sort(Comparator.comparing(atom -> game.owner(atom) != game.firstMover()));
    alphabet = Alphabet.over(atoms, job);
    diagrams = alphabet.diagrams();
    letter = alphabet.openLetter();
    automaton = new ParityAutomaton(source.automaton(game.goal, alphabet), List.of(letter));
    start = vertex(Diagrams.leaf(automaton.initialEdge()));
    solution = solve();
  }

  private Solution solve() {
    long enough = job.uses(Shortcut.EARLY_SOLVING) ? FIRST_LOOK : Long.MAX_VALUE;
    for (; ; enough = GROWTH * (long) diagramOf.size()) {
      explore(enough);
      PartialGame partial = partialGame();
      for (int doubter = 1; doubter >= 0; doubter--) {
        Solution found = partial.solveFavouring(doubter, job);
        if (found.winners()[start] != doubter) {
          job.progress().record("automatonStates", automaton.states());
          job.progress().record("gameVertices", diagramOf.size());
          return found;
        }
        for (int vertex = 0; vertex < diagramOf.size(); vertex++) {
          decided.set(vertex, decided.get(vertex) || found.winners()[vertex] != doubter);
        }
      }
      job.progress().grewTo(diagramOf.size());
    }
  }

  private void explore(long enough) {
    BitSet seen = (BitSet) decided.clone();
    IntArrayList queue = IntArrayList.of(start);
    for (int head = 0; head < queue.size() && diagramOf.size() < enough; head++) {
      job.charge();
      int vertex = queue.getInt(head);
      if (!explored.get(vertex)) {
        expand(vertex);
      }
      for (int edge = 2 * vertex; edge < 2 * vertex + 2; edge++) {
        if (!seen.get(targets.getInt(edge))) {
          seen.set(targets.getInt(edge));
          queue.add(targets.getInt(edge));
        }
      }
    }
  }

  private void expand(int leafVertex) {
    int successor = vertex(edgesOf(automaton.target(Diagrams.value(diagramOf.getInt(leafVertex)))));
    link(leafVertex, successor, successor);
  }

  private int edgesOf(int state) {
    return automaton.edges(state, letter);
  }

  private void link(int vertex, int low, int high) {
    targets.set(2 * vertex, low);
    targets.set(2 * vertex + 1, high);
    explored.set(vertex);
  }

  private int vertex(int diagram) {
    int vertex = vertexOf.getOrDefault(diagram, -1);
    if (vertex < 0) {
      job.spend(2);
      vertex = diagramOf.size();
      vertexOf.put(diagram, vertex);
      diagramOf.add(diagram);
      targets.add(vertex);
      targets.add(vertex);
      if (diagram == Diagrams.FALSE || diagram == Diagrams.TRUE) {
        explored.set(vertex);
      } else if (!Diagrams.isLeaf(diagram)) {
        link(vertex, vertex(diagrams.low(diagram)), vertex(diagrams.high(diagram)));
      }
    }
    return vertex;
  }

  private PartialGame partialGame() {
    int size = diagramOf.size();
    int[] offsets = new int[size + 1];
    Arrays.setAll(offsets, vertex -> 2 * vertex);
    int[] ownerOfVariable = alphabet.atoms().stream().mapToInt(game::owner).toArray();
    byte[] owners = new byte[size];
    for (int vertex = 0; vertex < size; vertex++) {
      int diagram = diagramOf.getInt(vertex);
      owners[vertex] =
          (byte) (Diagrams.isLeaf(diagram) ? 0 : ownerOfVariable[diagrams.variable(diagram)]);
    }
    return new PartialGame(
        new Digraph(size, offsets, targets.elements()),
        vertex ->
            Diagrams.isLeaf(diagramOf.getInt(vertex))
                ? automaton.priority(Diagrams.value(diagramOf.getInt(vertex)))
                : PartialGame.NEUTRAL,
        owners,
        explored::get);
  }

  @Override
  public int winner() {
    return solution.winners()[start];
  }

  @Override
  public SignalMachine strategy(Job job) {
    diagrams.chargeTo(job);
    Player player = game.player(winner());
    Map<String, Integer> read = new HashMap<>();
    game.signals.setBy(player.opponent()).forEach(name -> read.put(name, read.size()));
    PartialMachine machine = new PartialMachine(job);
    Numbering<Integer> states = new Numbering<>();
    states.number(automaton.initial());
    List<Walk> walks = new ArrayList<>();
    for (String name : game.signals.setBy(player)) {
      walks.add(new Walk(machine.diagrams, read, Formula.atom(name), edge -> PartialMachine.FREE));
    }
    IntUnaryOperator successor =
        edge ->
            Deterministic.isSink(edge)
                ? PartialMachine.FREE
                : PartialMachine.leaf(states.number(automaton.target(edge)));
    walks.add(new Walk(machine.diagrams, read, null, successor));
    while (machine.states() < states.size()) {
      int root = edgesOf(states.get(machine.states()));
      machine.add(walks.stream().mapToInt(walk -> walk.from(root)).toArray());
    }
    return machine.completed(game.signals, player);
  }

  /** Follows the winner's choices down a diagram, to the choice of one signal or else to a leaf. */
  private final class Walk {
    private final Diagrams rows;
    private final Map<String, Integer> read;
    private final @Nullable Formula signal;
    private final IntUnaryOperator atLeaf;
    private final Int2IntOpenHashMap done = new Int2IntOpenHashMap();

    Walk(
        Diagrams rows,
        Map<String, Integer> read,
        @Nullable Formula signal,
        IntUnaryOperator atLeaf) {
      this.rows = rows;
      this.read = read;
      this.signal = signal;
      this.atLeaf = atLeaf;
    }

    int from(int diagram) {
      if (Diagrams.isLeaf(diagram)) {
        return atLeaf.applyAsInt(Diagrams.value(diagram));
      }
      int result = done.get(diagram);
      if (result == Diagrams.NONE) {
        Formula atom = alphabet.atoms().get(diagrams.variable(diagram));
        if (game.owner(atom) == winner()) {
          int chosen = diagramOf.getInt(solution.strategy()[vertexOf.get(diagram)]);
          result =
              atom.equals(signal)
                  ? PartialMachine.leaf(chosen == diagrams.high(diagram) ? 1 : 0)
                  : from(chosen);
        } else {
          int low = from(diagrams.low(diagram));
          int literal = rows.literal(Objects.requireNonNull(read.get(atom.name())));
          result = rows.ifThenElse(literal, from(diagrams.high(diagram)), low);
        }
        done.put(diagram, result);
      }
      return result;
    }
  }
}
