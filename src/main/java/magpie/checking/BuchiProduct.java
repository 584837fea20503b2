package magpie.checking;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.automata.Letter;
import magpie.automata.alternating.BuchiAutomaton;
import magpie.bdd.Diagrams;
import magpie.checking.systems.Letters;
import magpie.checking.systems.Observations;
import magpie.checking.systems.TransitionSystem;
import magpie.graph.Digraph;
import magpie.graph.PairTable;
import magpie.graph.Pairs;
import magpie.logic.Formula;
import magpie.logic.rewrite.Simplifier;
import magpie.support.Dominance;
import magpie.support.GaveUp;
import magpie.support.Job;

/**
 * The product of a system and the Büchi automaton of a formula, built breadth first. Its edges
 * carry marks: {@link #ACCEPTING}, and above it one bit for each watched condition, and then the
 * fairness marks of the system. The first vertices pair the sources, in order, with the automaton's
 * start.
 */
public final class BuchiProduct {
  public static final long ACCEPTING = 1;

  /** A condition to mark edges with, or a meter, and whether a search gains from more of it. */
  public record Interest(Formula subject, boolean helpful) {}

  /** What the automaton can do on a class of edges, and one letter on which it does. */
  private record Move(int target, long marks, long amount, BitSet assignment) {}

  private final TransitionSystem system;
  private final Job job;
  private final Letters letters;
  private final BuchiAutomaton automaton;
  private final Observations observations;
  private final IntToLongFunction costs;
  private final Pairs outcomes = new Pairs();
  private final IntBinaryOperator pairing;
  private final long unhelpful;
  private final int firstFairnessMark;
  private final boolean spendingHelps;
  private final List<Move> moves = new ArrayList<>();
  private final Long2ObjectOpenHashMap<int[]> knownMoves = new Long2ObjectOpenHashMap<>();

  private final PairTable numbers;
  private final IntArrayList vertexOf = new IntArrayList();
  private final IntArrayList stateOf = new IntArrayList();
  private final IntArrayList offsets = IntArrayList.of(0);
  private final IntArrayList targets = new IntArrayList();
  private final IntArrayList edgeOf = new IntArrayList();
  private final IntArrayList moveOf = new IntArrayList();

  /**
   * Begins the product.
   *
   * @param meter what {@link #amount} measures; of the letters of one edge the most helpful counts
   */
  public BuchiProduct(
      TransitionSystem system,
      BitSet sources,
      Formula formula,
      List<Interest> watches,
      Interest meter,
      Job job) {
    this.system = system;
    this.job = job;
    List<Formula> marked = new ArrayList<>(List.of(Formula.FALSE));
    long mask = 0;
    for (Interest watch : watches) {
      mask |= watch.helpful() ? 0 : 1L << marked.size();
      marked.add(watch.subject());
    }
    unhelpful = mask;
    firstFairnessMark = marked.size();
    if (firstFairnessMark + 2 * system.fairnessConditions() > Long.SIZE) {
      throw new GaveUp(GaveUp.Reason.TOO_LARGE, "the search needs too many colours and priorities");
    }
    spendingHelps = meter.helpful();
    Formula simple = Simplifier.simplify(formula, job);
    letters =
        system.letters(Formula.and(simple, Observations.subject(marked, meter.subject())), job);
    Diagrams diagrams = letters.alphabet().diagrams();
    automaton = new BuchiAutomaton(simple, letters.alphabet());
    observations = new Observations(marked, meter.subject(), diagrams);
    costs = system.costs(meter.subject());
    outcomes.number(0, 0);
    pairing = diagrams.operation(Diagrams.FALSE, Diagrams.NONE, outcomes::number);
    numbers = new PairTable(system.graph().vertices());
    sources.stream().forEach(source -> number(source, automaton.initial()));
  }

  /** The mark of the watch at an index. */
  public static long mark(int watch) {
    return 2L << watch;
  }

  private int number(int vertex, int state) {
    int number = numbers.get(state, vertex);
    if (number == PairTable.ABSENT) {
      number = vertexOf.size();
      numbers.put(state, vertex, number);
      vertexOf.add(vertex);
      stateOf.add(state);
    }
    return number;
  }

  /** Goes on until this many vertices have their edges, and tells whether all have. */
  public boolean explore(long limit) {
    Digraph graph = system.graph();

    for (int next = offsets.size() - 1; next < vertexOf.size() && next < limit; next++) {
      int vertex = vertexOf.getInt(next);
      int state = stateOf.getInt(next);
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        job.charge();
        for (int move : movesFrom(state, edge)) {
          targets.add(number(graph.target(edge), moves.get(move).target()));
          edgeOf.add(edge);
          moveOf.add(move);
        }
      }
      offsets.add(targets.size());
      if (next % 4096 == 0) {
        job.progress().grewTo(vertexOf.size());
      }
    }
    job.progress().record("buchiStates", automaton.states());
    job.progress().record("productVertices", vertexOf.size());
    return offsets.size() > vertexOf.size();
  }

  /**
   * Whether every path from a source gets stuck, as it does where some deadline cannot be kept. The
   * search is depth first, and skips a state that is no easier than one known to get stuck there.
   * So it need not list all values of the counters. It stops at the first cycle.
   */
  boolean getsStuck(int source) {
    Digraph graph = system.graph();
    Int2ObjectOpenHashMap<IntArrayList> stuck = new Int2ObjectOpenHashMap<>();
    LongOpenHashSet onPath = new LongOpenHashSet();
    // A pair of a vertex and a state is entered; its complement marks where it is left.
    LongArrayList agenda = LongArrayList.of(Diagrams.pair(source, automaton.initial()));
    while (!agenda.isEmpty()) {
      long item = agenda.popLong();
      long pair = item < 0 ? ~item : item;
      int vertex = (int) (pair >> Integer.SIZE);
      int state = (int) pair;
      IntArrayList known = stuck.computeIfAbsent(vertex, unknown -> new IntArrayList());
      if (item < 0) {
        onPath.remove(pair);
        known.removeIf(other -> automaton.demandsNoLess(other, state));
        known.add(state);
      } else if (known.intStream().noneMatch(other -> automaton.demandsNoLess(state, other))) {
        if (!onPath.add(pair)) {
          return false;
        }
        agenda.push(~pair);
        for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
          job.charge();
          for (int move : movesFrom(state, edge)) {
            agenda.push(Diagrams.pair(graph.target(edge), moves.get(move).target()));
          }
        }
      }
    }
    return true;
  }

  private int[] movesFrom(int state, int edge) {
    int letterClass = letters.classOf()[edge];
    long key = (long) state << 32 | letterClass;
    int[] known = knownMoves.get(key);
    if (known == null) {
      int first = moves.size();
      moves.addAll(bestMoves(state, letterClass, system.fairnessMarks(edge) << firstFairnessMark));
      known = IntStream.range(first, moves.size()).toArray();
      knownMoves.put(key, known);
    }
    return known;
  }

  private List<Move> bestMoves(int state, int letterClass, long fairness) {
    Letter letter = letters.letters().get(letterClass);
    Map<Integer, List<Move>> byTarget = new LinkedHashMap<>();
    letters.forEachLeaf(
        letterClass,
        pairing.applyAsInt(automaton.edges(state, letter), observations.diagram(letter)),
        (outcome, assignment) -> {
          int observed = outcomes.second(outcome);
          BitSet witness = (BitSet) assignment.clone();
          for (long edge : automaton.edgeSet(outcomes.first(outcome))) {
            job.spend(8);
            long marks =
                fairness
                    | observations.marks(observed)
                    | (BuchiAutomaton.isAccepting(edge) ? ACCEPTING : 0);
            Move move =
                new Move(
                    BuchiAutomaton.target(edge), marks, observations.amount(observed), witness);
            List<Move> rivals =
                byTarget.computeIfAbsent(move.target(), target -> new ArrayList<>());
            Dominance.add(move, rivals, this::isAsGood);
          }
        });
    List<Move> best = new ArrayList<>();
    byTarget.values().forEach(best::addAll);
    return best;
  }

  private boolean isAsGood(Move a, Move b) {
    return (spendingHelps ? a.amount() >= b.amount() : a.amount() <= b.amount())
        && ((b.marks() ^ unhelpful) & ~(a.marks() ^ unhelpful)) == 0;
  }

  /** The product so far, in which the vertices that are yet to be explored have no edges. */
  public Digraph graph() {
    int[] starts = Arrays.copyOf(offsets.elements(), vertexOf.size() + 1);
    Arrays.fill(starts, offsets.size(), starts.length, targets.size());
    return new Digraph(vertexOf.size(), starts, targets.elements());
  }

  public long marks(int edge) {
    return moves.get(moveOf.getInt(edge)).marks();
  }

  public long amount(int edge) {
    return moves.get(moveOf.getInt(edge)).amount() + costs.applyAsLong(edgeOf.getInt(edge));
  }

  public TransitionSystem.Step step(int edge) {
    List<Formula> atoms = letters.alphabet().atoms();
    BitSet assignment = moves.get(moveOf.getInt(edge)).assignment();
    return new TransitionSystem.Step(
        edgeOf.getInt(edge), assignment.stream().mapToObj(atoms::get).collect(Collectors.toSet()));
  }
}
