package magpie.problems;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Specification;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Trace;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;

/**
 * Checks a strategy against a deterministic automaton. Their product is a transition system whose
 * propositions are the automaton's marks, on which the acceptance condition is a formula.
 */
public final class AutomatonChecks {
  private static final int REJECTED = -1;

  /** A state of the strategy, one of the automaton, and the marks of the edge that led there. */
  private record Node(int memory, int state, BitSet marks) {}

  private final ListedAutomaton automaton;
  private final Job job;
  private final Letter guards;
  private final Numbering<Node> nodes = new Numbering<>();
  private final Digraph.Builder graph = new Digraph.Builder();

  private AutomatonChecks(ListedAutomaton automaton, int initial, Job job) {
    this.automaton = automaton;
    this.job = job;
    guards = Letter.open(job);
    nodes.number(new Node(initial, automaton.initial(), new BitSet()));
  }

  /** Whether the automaton accepts every play of a controller, or none of a counter-strategy. */
  public static Outcome verify(
      Strategy strategy, ListedAutomaton automaton, Request request, Job job) {
    Outcome outcome;
    Trace trace = null;
    if (strategy instanceof ArenaStrategy onArena) {
      AutomatonChecks product = new AutomatonChecks(automaton, 0, job);
      List<Integer> edges = product.follow(onArena);
      outcome = product.check(strategy.player(), request);
      if (outcome.trace() instanceof Trace.Play play) {
        trace = new Trace.Play(onArena.arena(), play.lasso().map(edges::get));
      }
    } else {
      SignalMachine machine = (SignalMachine) strategy;
      AutomatonChecks product = new AutomatonChecks(automaton, machine.initial(), job);
      List<Set<String>> letters = product.follow(machine);
      outcome = product.check(strategy.player(), request);
      if (outcome.trace() instanceof Trace.Play play) {
        trace =
            new Trace.Word(machine.signals().visible(), play.lasso().map(letters::get), List.of());
      }
    }
    return trace == null ? outcome : Outcome.of(outcome.verdict()).withTrace(trace);
  }

  /** Builds the product, and returns the arena's edge for each of its own. */
  private List<Integer> follow(ArenaStrategy strategy) {
    Arena arena =
        strategy
            .arena()
            .observing(Formula.and(automaton.atoms().stream().map(Formula::atom).toList()));
    requireAtoms(arena.propositions());
    if (arena.severalStarts()) {
      throw new InputError("a given automaton needs a model with one initial state");
    }
    Diagrams bdd = new Diagrams(job);
    List<Integer> edges = new ArrayList<>();
    for (int at = 0; at < nodes.size(); at++, graph.endVertex()) {
      Node node = nodes.get(at);
      List<String> label = arena.propositionsAt(strategy.vertexOf()[node.memory()]);
      IntUnaryOperator values =
          bdd.substitution(
              guards.diagrams(),
              variable -> Diagrams.constant(label.contains(guards.atom(variable))));
      Digraph moves = strategy.moves();
      for (int move = moves.first(node.memory()); move < moves.end(node.memory()); move++) {
        step(node, Diagrams.TRUE, moves.target(move), values, bdd);
        edges.add(strategy.edgeOf()[move]);
      }
    }
    return edges;
  }

  /** Builds the product, and returns a letter for each of its edges. */
  private List<Set<String>> follow(SignalMachine machine) {
    requireAtoms(machine.signals().all());
    Diagrams bdd = machine.diagrams();
    List<Set<String>> letters = new ArrayList<>();
    for (int at = 0; at < nodes.size(); at++, graph.endVertex()) {
      Node node = nodes.get(at);
      SignalMachine.State row = machine.table().get(node.memory());
      IntUnaryOperator values =
          bdd.substitution(
              guards.diagrams(),
              variable -> {
                String signal = guards.atom(variable);
                int emitted = machine.emitted().indexOf(signal);
                return emitted < 0
                    ? bdd.literal(machine.read().indexOf(signal))
                    : row.emit()[emitted];
              });
      for (int i = 0; i < row.guards().length; i++) {
        for (int read : step(node, row.guards()[i], row.successors()[i], values, bdd)) {
          letters.add(machine.letter(row, bdd.member(read)));
        }
      }
    }
    return letters;
  }

  /**
   * Adds an edge for each way in which the automaton can follow a move, and returns their guards.
   */
  private List<Integer> step(
      Node node, int move, int memory, IntUnaryOperator values, Diagrams bdd) {
    List<Integer> taken = new ArrayList<>();
    int left = move;
    if (node.state() != REJECTED) {
      for (ListedAutomaton.Edge edge : automaton.edges().get(node.state())) {
        job.charge();
        int guard = bdd.and(left, values.applyAsInt(guards.holds(edge.guard())));
        if (guard != Diagrams.FALSE) {
          graph.addEdge(nodes.number(new Node(memory, edge.target(), edge.marks())));
          taken.add(guard);
          left = bdd.andNot(left, guard);
        }
      }
    }
    if (left != Diagrams.FALSE) {
      graph.addEdge(nodes.number(new Node(memory, REJECTED, new BitSet())));
      taken.add(left);
    }
    return taken;
  }

  private void requireAtoms(List<String> known) {
    for (String atom : automaton.atoms()) {
      if (!known.contains(atom)) {
        throw new InputError(
            "the automaton reads "
                + Spelling.shown(atom)
                + ", which the game does not have"
                + Spelling.suggestion(atom, known));
      }
    }
  }

  /** The marks are the first propositions, and the last one says that the run has ended. */
  private Outcome check(Player player, Request request) {
    List<String> propositions =
        IntStream.rangeClosed(0, automaton.marks()).mapToObj(Integer::toString).toList();
    List<BitSet> labels = new ArrayList<>();
    for (Node node : nodes.values()) {
      BitSet label = (BitSet) node.marks().clone();
      label.set(automaton.marks(), node.state() == REJECTED);
      labels.add(label);
    }
    Arena product =
        Arena.ofSystem(Collections.nCopies(labels.size(), ""), graph.build(), propositions, labels);
    Formula accepted =
        Formula.and(
            Formula.always(Formula.not(Formula.atom(propositions.get(automaton.marks())))),
            automaton
                .acceptance()
                .rewrite(node -> node.is(Kind.ATOM) ? Formula.recurring(node) : node));
    Formula won = player == Player.SYSTEM ? accepted : Formula.not(accepted);
    return Checks.check(product, Specification.of(won), request, job);
  }
}
