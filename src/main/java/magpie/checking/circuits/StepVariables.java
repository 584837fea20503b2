package magpie.checking.circuits;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import magpie.bdd.Diagrams;
import magpie.bdd.Roots;
import magpie.support.Job;

/** The variables of a step: those of the state before it, those after it, and its own. */
final class StepVariables {
  final Diagrams bdds;

  /** The variable after each of these is its value in the next state. */
  final BitSet states = new BitSet();

  /** Those of the states that belong to the step instead, unless something looks ahead at them. */
  final BitSet signals = new BitSet();

  final BitSet steps = new BitSet();
  private final Roots kept;
  private final IntUnaryOperator toNext;
  private final IntUnaryOperator toPresent;
  private int count;

  StepVariables(Job job) {
    bdds = new Diagrams(job);
    kept = bdds.roots();
    toNext = bdds.substitution(variable -> bdds.literal(variable + 1));
    toPresent = bdds.substitution(variable -> bdds.literal(variable - 1));
  }

  int count() {
    return count;
  }

  /** Keeps a diagram from being collected, for good. */
  int keep(int diagram) {
    return kept.keep(diagram);
  }

  /** The BDD of a new variable of states. */
  int ofState() {
    states.set(count);
    bdds.group(count, count + 1);
    count += 2;
    return keep(bdds.literal(count - 2));
  }

  /** The BDD of a new signal. */
  int ofSignal() {
    signals.set(count);
    return ofState();
  }

  /** The BDD of a new variable that is chosen anew at each step. */
  int ofStep() {
    steps.set(count);
    return keep(bdds.literal(count++));
  }

  /** That the state after a step is in a set. */
  int next(int set) {
    return toNext.applyAsInt(set);
  }

  /** The inverse of {@link #next}. */
  int present(int nextStates) {
    return toPresent.applyAsInt(nextStates);
  }
}
