package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import magpie.bdd.Diagrams;

/** What a path must do to satisfy a formula: where it starts, its steps, and those that recur. */
final class PathConditions {
  private final Diagrams bdds;
  private final IntSet constraints = new IntLinkedOpenHashSet();
  private final IntLinkedOpenHashSet recurring = new IntLinkedOpenHashSet();
  private int initial;
  private int ending = Diagrams.TRUE;
  private boolean counts;

  PathConditions(Diagrams bdds, int initial) {
    this.bdds = bdds;
    this.initial = initial;
  }

  void start(int states) {
    initial = bdds.and(initial, states);
  }

  /** Notes that if there is a path, then one with the same letters stays in a set in the end. */
  void endIn(int states) {
    ending = bdds.and(ending, states);
  }

  int ending() {
    return ending;
  }

  void constrain(int steps) {
    constraints.add(steps);
  }

  /** These are looked at first, as a violation that never comes about ends the search at once. */
  void settle(int steps) {
    recurring.addAndMoveToFirst(steps);
  }

  void recur(int steps) {
    recurring.add(steps);
  }

  /** Notes that an automaton which counts is among the constraints. */
  void count() {
    counts = true;
  }

  boolean counts() {
    return counts;
  }

  int initial() {
    return initial;
  }

  IntList constraints() {
    return new IntArrayList(constraints);
  }

  /** Never empty. */
  int[] recurring() {
    return recurring.isEmpty() ? new int[] {Diagrams.TRUE} : recurring.toIntArray();
  }
}
