package magpie.automata.determinise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton;

/** A deterministic automaton that another tool made. */
final class Imported extends Deterministic {
  /** The listed states come after the sinks. */
  private static final int FIRST = 2;

  private final ListedAutomaton listed;
  private final UnaryOperator<Formula> meaning;
  private final int[] ownMarks;
  private final int condition;

  /** The meaning of a guard is a formula over the alphabet's atoms. */
  Imported(ListedAutomaton listed, UnaryOperator<Formula> meaning, Alphabet alphabet) {
    super(alphabet);
    this.listed = listed;
    this.meaning = meaning;
    ownMarks = new int[listed.marks()];
    Arrays.setAll(ownMarks, mark -> alphabet.marks().fresh());
    Letter markNames = Letter.open(alphabet.job());
    Diagrams conditions = alphabet.marks().conditions();
    condition =
        conditions
            .substitution(
                markNames.diagrams(),
                variable ->
                    conditions.literal(ownMarks[Integer.parseInt(markNames.atom(variable))]))
            .applyAsInt(markNames.holds(listed.acceptance()));
  }

  @Override
  public int initial() {
    return listed.initial() < 0 ? REJECTING : FIRST + listed.initial();
  }

  @Override
  int computeEdges(int state, Letter letter) {
    int result = Diagrams.leaf(REJECTING);
    for (ListedAutomaton.Edge edge : listed.edges().get(state - FIRST)) {
      BitSet marks = new BitSet();
      edge.marks().stream().forEach(mark -> marks.set(ownMarks[mark]));
      int taken = Diagrams.leaf(edge(FIRST + edge.target(), alphabet.marks().setOf(marks)));
      int guard = letter.holds(meaning.apply(edge.guard()));
      result = alphabet.diagrams().ifThenElse(guard, taken, result);
    }
    return result;
  }

  @Override
  int computeCondition(int state) {
    return condition;
  }
}
