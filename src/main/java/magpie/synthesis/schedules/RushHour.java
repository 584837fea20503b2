package magpie.synthesis.schedules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.automata.determinise.Determiniser;
import magpie.automata.determinise.Deterministic;
import magpie.bdd.Diagrams;
import magpie.graph.Sequences;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Response;
import magpie.model.Signals;
import magpie.support.Costs;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * What the system can do against an environment that makes every request as soon as its assumptions
 * allow. A vertex holds the states of the automata of the assumptions and of the rest, and the open
 * requests, but no budget. Plays start at vertex 0. Moves that break a guarantee are left out.
 */
final class RushHour {
  /**
   * One step.
   *
   * @param answered the responses whose goal holds at it
   * @param outputs those that are true
   * @param costs what it spends on each response's meter
   */
  record Move(int target, long answered, List<Formula> outputs, long[] costs) {}

  final List<Response> responses;
  private final boolean assumes;
  private final Alphabet alphabet;
  private final Diagrams diagrams;
  private final Letter open;
  private final BitSet inputs = new BitSet();
  private final IntBinaryOperator someOutputs;
  private final Assumptions assumptions;
  private final Deterministic rest;
  private final Map<BitSet, Letter> letters = new LinkedHashMap<>();
  private final Sequences vertices = new Sequences();
  private final List<List<Move>> moves = new ArrayList<>();

  private RushHour(ResponseGoal goal, List<Formula> atoms, Signals signals, Job job) {
    responses = goal.responses();
    assumes = !goal.excuse().is(Kind.FALSE);
    alphabet = Alphabet.over(atoms, job);
    diagrams = alphabet.diagrams();
    open = alphabet.openLetter();
    BitSet outputs = new BitSet();
    for (int variable = 0; variable < atoms.size(); variable++) {
      (signals.inputs().contains(atoms.get(variable).name()) ? inputs : outputs).set(variable);
    }
    someOutputs = diagrams.existsBoth(outputs);
    assumptions = new Assumptions(goal.excuse(), alphabet, open, someOutputs);
    rest = new Determiniser(alphabet).of(Formula.and(goal.outer(), goal.rest()));
  }

  /**
   * The graph, or null if the environment cannot keep its assumptions.
   *
   * @param atoms those of the goal, in a good order for diagrams
   */
  static @Nullable RushHour of(ResponseGoal goal, List<Formula> atoms, Signals signals, Job job) {
    RushHour graph = new RushHour(goal, atoms, signals, job);
    if (!graph.assumptions.canBeKept(0)) {
      return null;
    }
    graph.vertices.number(0, graph.rest.initial(), 0);
    while (graph.moves.size() < graph.vertices.size()) {
      graph.moves.add(graph.explore(graph.vertices.get(graph.moves.size())));
    }
    return graph;
  }

  int size() {
    return moves.size();
  }

  List<Move> moves(int vertex) {
    return moves.get(vertex);
  }

  /** The requests that were made before the vertex, and are not yet answered. */
  long pending(int vertex) {
    return vertices.get(vertex)[2];
  }

  /**
   * Whether a request that is never answered loses. It need not if the system can stop its meter,
   * for this environment may put off what it has promised until a deadline has passed.
   */
  boolean demandsAnswer(int response) {
    return !assumes
        || moves.stream().flatMap(List::stream).allMatch(move -> move.costs[response] > 0);
  }

  /**
   * The inputs that are true at every step. Null if the environment varies them, or must count to
   * know when to see to its assumptions.
   */
  @Nullable List<String> constantInputs() {
    return assumes || letters.size() > 1
        ? null
        : atomsOf(letters.keySet().iterator().next()).stream().map(Formula::name).toList();
  }

  private List<Formula> atomsOf(BitSet variables) {
    return variables.stream().mapToObj(alphabet.atoms()::get).toList();
  }

  /** Those requests come first that are not open already. */
  private BitSet mostDemandingInputs(int assumed, long pending) {
    int wanted = assumptions.safeInputs(assumed);
    for (long some : new long[] {~pending, pending}) {
      for (int i = 0; i < responses.size(); i++) {
        Response response = responses.get(i);
        int waits = diagrams.andNot(open.holds(response.trigger()), open.holds(response.goal()));
        int with = diagrams.and(wanted, someOutputs.applyAsInt(waits, Diagrams.TRUE));
        wanted = (some >> i & 1) != 0 && with != Diagrams.FALSE ? with : wanted;
      }
    }
    return diagrams.member(wanted);
  }

  private Letter letterOf(BitSet chosen) {
    Map<String, Boolean> fixed = new HashMap<>();
    inputs.stream()
        .forEach(input -> fixed.put(alphabet.atoms().get(input).name(), chosen.get(input)));
    return alphabet.partialLetter(fixed);
  }

  private List<Move> explore(long[] vertex) {
    BitSet chosen = mostDemandingInputs((int) vertex[0], vertex[2]);
    Letter letter = letters.computeIfAbsent(chosen, this::letterOf);
    IntUnaryOperator given = diagrams.restriction(inputs, chosen);
    List<Move> found = new ArrayList<>();
    Map<Integer, Integer> steps = diagrams.preimages(rest.edges((int) vertex[1], letter));
    for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
      for (Map.Entry<Integer, Integer> assumed : assumptions.guards((int) vertex[0]).entrySet()) {
        int outputs = diagrams.and(step.getValue(), given.applyAsInt(assumed.getValue()));
        if (outputs != Diagrams.FALSE && step.getKey() != Deterministic.REJECTING) {
          long[] next = {
            assumptions.target(assumed.getKey()), rest.target(step.getKey()), vertex[2]
          };
          for (int alike : classes(outputs, letter).toIntArray()) {
            addMove(diagrams.member(alike), letter, next, found);
          }
        }
      }
    }
    return found;
  }

  /** Splits a set of outputs into those that no response tells apart. */
  private IntList classes(int outputs, Letter letter) {
    IntList classes = IntArrayList.of(outputs);
    for (Response response : responses) {
      List<Formula> conditions = new ArrayList<>(response.meter().children());
      conditions.addAll(List.of(response.trigger(), response.goal(), response.meanwhile()));
      for (Formula condition : conditions) {
        int holds = letter.holds(condition);
        for (int i = classes.size() - 1; i >= 0 && !Diagrams.isLeaf(holds); i--) {
          int inside = diagrams.and(classes.getInt(i), holds);
          if (inside != Diagrams.FALSE && inside != classes.getInt(i)) {
            classes.add(diagrams.andNot(classes.set(i, inside), holds));
          }
        }
      }
    }
    return classes;
  }

  private void addMove(BitSet outputs, Letter letter, long[] next, List<Move> found) {
    alphabet.job().spend(responses.size());
    long answered = 0;
    long pending = 0;
    long[] costs = new long[responses.size()];
    for (int i = 0; i < costs.length; i++) {
      Response response = responses.get(i);
      if (diagrams.holds(letter.holds(response.goal()), outputs)) {
        answered |= 1L << i;
      } else if ((next[2] >> i & 1) != 0
          || diagrams.holds(letter.holds(response.trigger()), outputs)) {
        if (!diagrams.holds(letter.holds(response.meanwhile()), outputs)) {
          return;
        }
        pending |= 1L << i;
      }
      Formula meter = response.meter();
      for (int term = 0; term < meter.children().size(); term++) {
        boolean counts = diagrams.holds(letter.holds(meter.child(term)), outputs);
        costs[i] = Costs.add(costs[i], counts ? meter.weight(term) : 0);
      }
    }
    found.add(
        new Move(vertices.number(next[0], next[1], pending), answered, atomsOf(outputs), costs));
  }
}
