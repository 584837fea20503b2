package magpie.automata.alternating;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.graph.Pairs;
import magpie.graph.Sequences;
import magpie.logic.Formula;
import magpie.logic.rewrite.Conjuncts;
import magpie.support.Dominance;

/**
 * A nondeterministic Büchi automaton with marks on its edges, built as it is asked for. It is
 * Miyano and Hayashi's breakpoint construction, except that it waits for the eventualities of one
 * subformula at a time, in turn; on LTL that is as small as a degeneralised tableau.
 *
 * <p>A state is a term of obligations and those eventualities that it is waiting for. An edge is a
 * {@code long}: twice its target, plus one if it is accepting.
 */
public final class BuchiAutomaton {
  private final AlternatingAutomaton alternating;
  private final Dnfs dnfs;
  private final Obligations obligations;
  private final Diagrams diagrams;
  private final Pairs states = new Pairs();
  private final Sequences edgeSets = new Sequences();
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();
  private final Int2ObjectOpenHashMap<IntBinaryOperator> choosers = new Int2ObjectOpenHashMap<>();
  private final int initial;

  /** The formula must be in negation normal form. */
  public BuchiAutomaton(Formula formula, Alphabet alphabet) {
    this(formula, new AlternatingAutomaton(alphabet), alphabet.diagrams());
  }

  public BuchiAutomaton(Formula formula, AlternatingAutomaton alternating, Diagrams diagrams) {
    this.alternating = alternating;
    this.diagrams = diagrams;
    dnfs = alternating.dnfs;
    obligations = alternating.obligations;
    edgeSets.number();
    long[] terms = dnfs.terms(alternating.start(formula, 0));
    // A disjunction becomes the one obligation of a state of its own.
    long start =
        terms.length == 1
            ? terms[0]
            : dnfs.terms(dnfs.of(obligations.of(formula, 0, 0, new long[0])))[0];
    initial = target(edge((int) start, Dnfs.EMPTY_TERM, Integer.MAX_VALUE));
  }

  public int initial() {
    return initial;
  }

  public int states() {
    return states.size();
  }

  /** Whether the state accepts every word. */
  public boolean isUniversal(int state) {
    return states.first(state) == Dnfs.EMPTY_TERM;
  }

  /**
   * Whether the one state's obligations imply the other's, as they do if it has less budget left.
   */
  public boolean demandsNoLess(int state, int other) {
    return dnfs.implies(states.first(state), states.first(other));
  }

  /** A diagram whose leaves are sets of edges; leaf 0 is the empty set. */
  public int edges(int state, Letter letter) {
    int result = known.get(letter.key(state));
    if (result == Diagrams.NONE) {
      int awaited = states.second(state);
      long[] owed = dnfs.obligations(awaited);
      int others =
          dnfs.filter(states.first(state), obligation -> Arrays.binarySearch(owed, obligation) < 0);
      int turn = owed.length == 0 ? Integer.MAX_VALUE : obligations.formulaNumber(owed[0]);
      if (!choosers.containsKey(turn)) {
        choosers.put(
            turn, diagrams.operation(Diagrams.FALSE, Diagrams.NONE, (a, b) -> choose(a, b, turn)));
      }
      result =
          choosers
              .get(turn)
              .applyAsInt(
                  alternating.deriveTerm(others, letter, true),
                  alternating.deriveTerm(awaited, letter, true));
      known.put(letter.key(state), result);
    }
    return result;
  }

  public long[] edgeSet(int leafValue) {
    return edgeSets.get(leafValue);
  }

  public static int target(long edge) {
    return (int) (edge >> 1);
  }

  public static boolean isAccepting(long edge) {
    return (edge & 1) != 0;
  }

  private int choose(int ofOthers, int ofAwaited, int turn) {
    List<int[]> choices = new ArrayList<>();
    for (long awaitedTerm : dnfs.terms(ofAwaited)) {
      int owed =
          dnfs.filter(awaitedTerm, obligation -> obligations.formulaNumber(obligation) == turn);
      for (long otherTerm : dnfs.terms(ofOthers)) {
        int[] choice = {dnfs.conjoin(awaitedTerm, otherTerm), owed};
        Dominance.add(choice, choices, this::isNoHarder);
      }
    }
    long[] edges = new long[choices.size()];
    Arrays.setAll(edges, i -> edge(choices.get(i)[0], choices.get(i)[1], turn));
    Arrays.sort(edges);
    return edgeSets.number(edges);
  }

  private boolean isNoHarder(int[] a, int[] b) {
    return dnfs.implies(b[0], a[0]) && dnfs.implies(b[1], a[1]);
  }

  /** Passes the turn on if nothing is owed any more. The edge accepts when a round is complete. */
  private long edge(int term, int owed, int turn) {
    if (owed != Dnfs.EMPTY_TERM) {
      return 2L * states.number(term, owed);
    }
    // The eventuality of a recurrence is an obligation only while it has the turn.
    int candidates = term;
    for (long obligation : dnfs.obligations(term)) {
      Formula formula = obligations.formula(obligation);
      if (Conjuncts.isRecurrence(formula)) {
        candidates =
            dnfs.conjoin(
                candidates,
                dnfs.terms(alternating.start(formula.child(1), obligations.kappas(obligation)))[0]);
      }
    }
    int first = Integer.MAX_VALUE;
    int next = Integer.MAX_VALUE;
    for (long obligation : dnfs.obligations(candidates)) {
      if (Obligations.isEventuality(obligations.formula(obligation))) {
        int number = obligations.formulaNumber(obligation);
        first = Math.min(first, number);
        next = number > turn ? Math.min(next, number) : next;
      }
    }
    boolean roundComplete = next == Integer.MAX_VALUE;
    int newTurn = roundComplete ? first : next;
    int awaited =
        dnfs.filter(candidates, obligation -> obligations.formulaNumber(obligation) == newTurn);
    return 2L * states.number(dnfs.conjoin(term, awaited), awaited) + (roundComplete ? 1 : 0);
  }
}
