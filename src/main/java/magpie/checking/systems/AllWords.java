package magpie.checking.systems;

import java.util.List;
import magpie.automata.Alphabet;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** The universal system: one vertex, whose one edge allows every letter. */
final class AllWords extends TransitionSystem {
  private final List<String> atoms;

  AllWords(List<String> atoms) {
    super(new Digraph(1, new int[] {0, 1}, new int[] {0}), 0);
    this.atoms = atoms;
  }

  @Override
  public Letters letters(Formula formula, Job job) {
    Alphabet alphabet = Alphabet.over(formula.find(Kind.ATOM), job);
    return new Letters(alphabet, new int[] {0}, List.of(alphabet.openLetter()));
  }

  @Override
  public Trace trace(Lasso<Step> path) {
    return Trace.Word.of(atoms, path, Step::atoms);
  }
}
