package magpie.checking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import magpie.checking.systems.AutomatonSystem;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Whether finite systems satisfy a formula if and only if they satisfy it without its free bounds.
 * They differ if some pumpable lasso violates the bounds while its cycle and each of its loops, in
 * which a finite system may stay for ever, is accepted by the deterministic automaton of the
 * formula without them. Implication, which Kupferman, Piterman and Vardi use here, would not do: it
 * also speaks of infinite systems.
 */
public final class LtlEquivalence {
  private LtlEquivalence() {}

  /**
   * A system that satisfies the formula only without its free bounds, or null if there is none. The
   * free parameters must be growing, and the meters counts.
   */
  public static @Nullable Arena witness(Formula formula, Job job) {
    List<Formula> atoms = formula.find(Kind.ATOM);
    for (Formula part : Requirements.of(formula, job)) {
      // A part that is equivalent by itself is so within the whole, and its automaton is smaller.
      if (part.isParametric()
          && separate(part, part, atoms, job) != null
          && separate(formula, part, atoms, job) instanceof Trace.Word word) {
        return new WitnessBuilder(word.atoms()).build(word.lasso());
      }
    }
    return null;
  }

  private static @Nullable Trace separate(
      Formula whole, Formula part, List<Formula> atoms, Job job) {
    AutomatonSystem runs = AutomatonSystem.of(Parameters.erase(whole), atoms, job);
    return PathSearch.counting(runs, job).find(Formula.not(part));
  }

  /** Makes a vertex of each letter, and an edge back from the end of each loop to its beginning. */
  private static final class WitnessBuilder {
    private final List<String> atoms;
    private final List<BitSet> labels = new ArrayList<>();
    private final List<Set<Integer>> backEdges = new ArrayList<>();

    WitnessBuilder(List<String> atoms) {
      this.atoms = atoms;
    }

    Arena build(Lasso<Set<String>> lasso) {
      add(lasso.prefix());
      addLoop(lasso.cycle());
      int size = labels.size();
      Digraph.Builder graph = new Digraph.Builder();
      for (int vertex = 0; vertex < size; vertex++) {
        backEdges.get(vertex).forEach(graph::addEdge);
        if (vertex + 1 < size) {
          graph.addEdge(vertex + 1);
        }
        graph.endVertex();
      }
      List<String> names = IntStream.range(0, size).mapToObj(vertex -> "v" + vertex).toList();
      return Arena.ofSystem(names, graph.build(), atoms, labels);
    }

    private void add(List<Lasso.Item<Set<String>>> items) {
      for (Lasso.Item<Set<String>> item : items) {
        if (item instanceof Lasso.Step<Set<String>> step) {
          BitSet label = new BitSet();
          step.value().forEach(atom -> label.set(atoms.indexOf(atom)));
          labels.add(label);
          backEdges.add(new TreeSet<>());
        } else if (item instanceof Lasso.Repeat<Set<String>> loop) {
          addLoop(loop.body());
        }
      }
    }

    private void addLoop(List<Lasso.Item<Set<String>>> body) {
      int first = labels.size();
      add(body);
      backEdges.get(labels.size() - 1).add(first);
    }
  }
}
