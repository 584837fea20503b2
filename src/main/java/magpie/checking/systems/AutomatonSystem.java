package magpie.checking.systems;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.automata.acceptance.ParityAutomaton;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** The runs of a deterministic parity automaton. A loop is fair if the automaton accepts it. */
public final class AutomatonSystem extends TransitionSystem {
  private final Alphabet alphabet;
  private final List<String> atoms;
  private final IntArrayList guards;
  private final IntArrayList priorities;
  private final int[] odd;

  private AutomatonSystem(
      Digraph graph,
      Alphabet alphabet,
      List<String> atoms,
      IntArrayList guards,
      IntArrayList priorities) {
    super(graph, 0);
    this.alphabet = alphabet;
    this.atoms = atoms;
    this.guards = guards;
    this.priorities = priorities;
    odd = priorities.intStream().filter(priority -> priority % 2 == 1).distinct().toArray();
  }

  /** The automaton of a formula without parameters, on words over these atoms. */
  public static AutomatonSystem of(Formula formula, List<Formula> atoms, Job job) {
    Alphabet alphabet = Alphabet.over(atoms, job);
    Diagrams diagrams = alphabet.diagrams();
    ParityAutomaton automaton = ParityAutomaton.of(formula, alphabet);
    Letter letter = alphabet.openLetter();
    Numbering<Integer> states = new Numbering<>();
    states.number(automaton.initial());
    Digraph.Builder graph = new Digraph.Builder();
    IntArrayList guards = new IntArrayList();
    IntArrayList priorities = new IntArrayList();
    while (graph.vertices() < states.size()) {
      int edges = automaton.edges(states.get(graph.vertices()), letter);
      diagrams.forEachLeaf(
          edges,
          (edge, assignment) -> {
            graph.addEdge(states.number(automaton.target(edge)));
            guards.add(diagrams.mapping(other -> other == edge ? 1 : 0).applyAsInt(edges));
            priorities.add(automaton.priority(edge));
          });
      graph.endVertex();
    }
    return new AutomatonSystem(
        graph.build(), alphabet, atoms.stream().map(Formula::name).toList(), guards, priorities);
  }

  /** Each odd priority requests a smaller one. */
  @Override
  public int fairnessConditions() {
    return odd.length;
  }

  @Override
  public long fairnessMarks(int edge) {
    int priority = priorities.getInt(edge);
    long marks = 0;
    for (int i = 0; i < odd.length; i++) {
      marks |= (priority == odd[i] ? 1L : priority < odd[i] ? 2L : 0) << (2 * i);
    }
    return marks;
  }

  @Override
  public Letters letters(Formula formula, Job job) {
    int edges = graph().edges();
    return new Letters(
        alphabet,
        IntStream.range(0, edges).toArray(),
        Collections.nCopies(edges, alphabet.openLetter()),
        (edge, diagram) ->
            alphabet.diagrams().ifThenElse(guards.getInt(edge), diagram, Diagrams.FALSE));
  }

  @Override
  public Trace trace(Lasso<Step> path) {
    return Trace.Word.of(atoms, path, Step::atoms);
  }
}
