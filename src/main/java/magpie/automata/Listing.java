package magpie.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import magpie.automata.EdgeTable.Step;
import magpie.automata.acceptance.ParityAutomaton;
import magpie.automata.acceptance.ParityReduction;
import magpie.automata.alternating.BuchiAutomaton;
import magpie.automata.determinise.Deterministic;
import magpie.bdd.Diagrams;
import magpie.logic.AtomNames;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.rewrite.Simplifier;
import magpie.model.ListedAutomaton;
import magpie.support.Job;

/** Writes out a lazy automaton over signals, with all the states that it can reach. */
public final class Listing {
  private final Alphabet alphabet;
  private final Diagrams diagrams;
  private final AtomNames names;
  private final Map<Integer, Formula> guards = new HashMap<>();
  private final List<String> atoms = new ArrayList<>();
  private final Letter letter;

  /**
   * For the automata of this formula, which has no parameters, and no bounds on an arena's costs.
   */
  public Listing(Formula formula, Job job) {
    names = AtomNames.of(formula);
    List<Formula> read = new ArrayList<>(formula.find(Kind.ATOM));
    read.addAll(formula.find(Kind.TICK));
    formula.find(Kind.COST).forEach(meter -> read.add(Formula.costly(meter)));
    read.forEach(atom -> atoms.add(names.spell(atom).name()));
    alphabet = Alphabet.over(read, job);
    diagrams = alphabet.diagrams();
    letter = alphabet.openLetter();
  }

  public ListedAutomaton buchi(Formula formula) {
    BuchiAutomaton automaton =
        new BuchiAutomaton(Simplifier.simplify(formula, alphabet.job()), alphabet);
    EdgeTable table =
        explore(
            automaton.initial(),
            state -> automaton.edges(state, letter),
            set ->
                Arrays.stream(automaton.edgeSet(set))
                    .mapToObj(
                        edge ->
                            new Step(
                                BuchiAutomaton.target(edge),
                                BuchiAutomaton.isAccepting(edge) ? 0 : -1))
                    .toList());
    return new ListedAutomaton(atoms, null, 0, list(table), 1, Formula.atom("0"), "Buchi", false);
  }

  /** The states that accept nothing are left out. */
  public ListedAutomaton parity(Formula formula) {
    ParityAutomaton automaton = ParityAutomaton.of(formula, alphabet);
    EdgeTable table =
        explore(
            automaton.initial(),
            state -> automaton.edges(state, letter),
            edge ->
                edge == Deterministic.REJECTING
                    ? List.of()
                    : List.of(new Step(automaton.target(edge), automaton.priority(edge))));
    List<List<ListedAutomaton.Edge>> edges = list(ParityReduction.of(table, alphabet));
    int marks =
        edges.stream()
            .flatMap(List::stream)
            .mapToInt(edge -> edge.marks().length())
            .reduce(1, Math::max);
    Formula acceptance = ListedAutomaton.parity(marks, false, 0);
    return new ListedAutomaton(
        atoms, null, 0, edges, marks, acceptance, "parity min even " + marks, true);
  }

  private EdgeTable explore(
      int initial, IntUnaryOperator diagramOf, IntFunction<List<Step>> stepsOf) {
    alphabet.job().progress().begin("translation");
    return EdgeTable.explore(
        initial,
        state -> {
          List<Map.Entry<Step, Integer>> edges = new ArrayList<>();
          diagrams
              .preimages(diagramOf.applyAsInt(state))
              .forEach(
                  (leaf, where) ->
                      stepsOf.apply(leaf).forEach(step -> edges.add(Map.entry(step, where))));
          return edges;
        },
        alphabet);
  }

  private List<List<ListedAutomaton.Edge>> list(EdgeTable table) {
    alphabet.job().progress().record("automatonStates", table.rows().size());
    List<List<ListedAutomaton.Edge>> all = new ArrayList<>();
    for (Map<Step, Integer> row : table.rows()) {
      List<ListedAutomaton.Edge> edges = new ArrayList<>();
      row.forEach(
          (step, where) -> {
            alphabet.job().charge();
            BitSet marks = new BitSet();
            marks.set(Math.max(step.mark(), 0), step.mark() >= 0);
            edges.add(new ListedAutomaton.Edge(guard(where), step.target(), marks));
          });
      all.add(edges);
    }
    return all;
  }

  private Formula guard(int bdd) {
    if (Diagrams.isLeaf(bdd)) {
      return Formula.constant(bdd == Diagrams.TRUE);
    }
    Formula guard = guards.get(bdd);
    if (guard == null) {
      alphabet.job().spend(16);
      Formula atom = names.spell(alphabet.atoms().get(diagrams.variable(bdd)));
      guard =
          Formula.or(
              Formula.and(atom, guard(diagrams.high(bdd))),
              Formula.and(Formula.not(atom), guard(diagrams.low(bdd))));
      guards.put(bdd, guard);
    }
    return guard;
  }
}
