package magpie.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Signals;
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
  private final Numbering<Node> nodes = new Numbering<>();
  private final Digraph.Builder graph = new Digraph.Builder();

  private AutomatonChecks(ListedAutomaton automaton, int initial, Job job) {
    this.automaton = automaton;
    this.job = job;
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
        List<String> shown = new ArrayList<>(machine.signals().all());
        shown.removeIf(Signals::isHidden);
        trace = new Trace.Word(shown, play.lasso().map(letters::get));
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
      Map<Formula, Integer> values = new HashMap<>();
      for (String atom : automaton.atoms()) {
        values.put(Formula.atom(atom), label.contains(atom) ? Diagrams.TRUE : Diagrams.FALSE);
      }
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
      Map<Formula, Integer> values = new HashMap<>();
      for (int i = 0; i < machine.read().size(); i++) {
        values.put(Formula.atom(machine.read().get(i)), bdd.literal(i));
      }
      for (int i = 0; i < row.emit().length; i++) {
        values.put(Formula.atom(machine.emitted().get(i)), row.emit()[i]);
      }
      for (int i = 0; i < row.guards().length; i++) {
        for (int read : step(node, row.guards()[i], row.successors()[i], values, bdd)) {
          letters.add(letter(machine, row, read));
        }
      }
    }
    return letters;
  }

  private static Set<String> letter(SignalMachine machine, SignalMachine.State row, int condition) {
    Diagrams bdd = machine.diagrams();
    BitSet read = bdd.member(condition);
    Set<String> letter = new HashSet<>();
    read.stream().forEach(signal -> letter.add(machine.read().get(signal)));
    for (int i = 0; i < row.emit().length; i++) {
      if (bdd.holds(row.emit()[i], read)) {
        letter.add(machine.emitted().get(i));
      }
    }
    return letter;
  }

  /**
   * Adds an edge for each way in which the automaton can follow a move, and returns their guards.
   */
  private List<Integer> step(
      Node node, int move, int memory, Map<Formula, Integer> values, Diagrams bdd) {
    List<Integer> guards = new ArrayList<>();
    int left = move;
    if (node.state() != REJECTED) {
      for (ListedAutomaton.Edge edge : automaton.edges().get(node.state())) {
        int guard = bdd.and(left, value(edge.guard(), values, bdd));
        if (guard != Diagrams.FALSE) {
          graph.addEdge(nodes.number(new Node(memory, edge.target(), edge.marks())));
          guards.add(guard);
          left = bdd.and(left, bdd.not(guard));
        }
      }
    }
    if (left != Diagrams.FALSE) {
      graph.addEdge(nodes.number(new Node(memory, REJECTED, new BitSet())));
      guards.add(left);
    }
    return guards;
  }

  private int value(Formula guard, Map<Formula, Integer> values, Diagrams bdd) {
    Integer known = values.get(guard);
    if (known != null) {
      return known;
    }
    job.charge();
    boolean any = guard.is(Kind.OR) || guard.is(Kind.FALSE);
    int value = any ? Diagrams.FALSE : Diagrams.TRUE;
    for (Formula child : guard.children()) {
      int operand = value(child, values, bdd);
      value = any ? bdd.or(value, operand) : bdd.and(value, operand);
    }
    value = guard.is(Kind.NOT) ? bdd.not(value) : value;
    values.put(guard, value);
    return value;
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
    Numbering<BitSet> labels = new Numbering<>();
    int[] labelOf = new int[nodes.size()];
    for (int at = 0; at < labelOf.length; at++) {
      BitSet label = (BitSet) nodes.get(at).marks().clone();
      label.set(automaton.marks(), nodes.get(at).state() == REJECTED);
      labelOf[at] = labels.number(label);
    }
    long[] costs = new long[graph.edges()];
    Arrays.fill(costs, 1);
    Arena product =
        new Arena(
            Collections.nCopies(labelOf.length, ""),
            new BitSet(),
            0,
            graph.build(),
            propositions,
            labels.values(),
            labelOf,
            List.of("cost"),
            new long[][] {costs},
            Map.of(),
            new BitSet());
    Formula accepted =
        Formula.and(
            Formula.always(Formula.not(Formula.atom(propositions.get(automaton.marks())))),
            automaton
                .acceptance()
                .rewrite(
                    node -> node.is(Kind.ATOM) ? Formula.always(Formula.eventually(node)) : node));
    Formula won = player == Player.SYSTEM ? accepted : Formula.not(accepted);
    return Checks.check(product, Specification.of(won), request, job);
  }
}
