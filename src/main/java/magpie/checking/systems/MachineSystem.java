package magpie.checking.systems;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.graph.Pairs;
import magpie.graph.Sequences;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Signals;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/**
 * A machine over signals. Each edge stands for all letters under one guard. An automaton's diagram
 * is read by putting the machine's functions in the place of the emitted signals. The read signals
 * have a second set of variables, so that machine and formula each keep their own order.
 */
final class MachineSystem extends TransitionSystem {
  private static final int MOST_LETTERS = 16;

  private final SignalMachine machine;

  MachineSystem(SignalMachine machine) {
    super(graphOf(machine), machine.initial());
    this.machine = machine;
  }

  private static Digraph graphOf(SignalMachine machine) {
    Digraph.Builder builder = new Digraph.Builder();
    for (SignalMachine.State state : machine.table()) {
      Arrays.stream(state.successors()).forEach(builder::addEdge);
      builder.endVertex();
    }
    return builder.build();
  }

  private static Formula twin(String signal) {
    return Formula.atom(Signals.hidden(signal));
  }

  @Override
  public Letters letters(Formula formula, Job job) {
    List<Formula> atoms = formula.find(Kind.ATOM);
    Alphabet alphabet =
        Alphabet.over(machine.read().stream().map(MachineSystem::twin).toList(), job);
    int firstSignal = machine.read().size();
    atoms.forEach(alphabet::variable);
    int[] emitted =
        atoms.stream().mapToInt(atom -> machine.emitted().indexOf(atom.name())).toArray();
    int[] read = atoms.stream().mapToInt(atom -> machine.read().indexOf(atom.name())).toArray();
    Diagrams diagrams = alphabet.diagrams();
    IntUnaryOperator copy = diagrams.substitution(machine.diagrams(), diagrams::literal);
    Sequences functions = new Sequences();
    Pairs classes = new Pairs();
    int[] classOf = new int[graph().edges()];
    int edge = 0;
    for (SignalMachine.State state : machine.table()) {
      long[] values = new long[atoms.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] =
            emitted[i] < 0 ? diagrams.literal(read[i]) : copy.applyAsInt(state.emit()[emitted[i]]);
      }
      int function = functions.number(values);
      for (int guard : state.guards()) {
        job.charge();
        classOf[edge++] = classes.number(function, copy.applyAsInt(guard));
      }
    }
    List<Letter> ofFunction = lettersOf(functions, atoms, alphabet);
    List<Letter> letters = new ArrayList<>();
    for (int letterClass = 0; letterClass < classes.size(); letterClass++) {
      letters.add(ofFunction.get(classes.first(letterClass)));
    }
    // The edges of one state ask for the same diagram, each under its own guard.
    Long2IntOpenHashMap overRead = new Long2IntOpenHashMap();
    IntBinaryOperator restriction =
        (letterClass, diagram) -> {
          int function = classes.first(letterClass);
          long[] values = functions.get(function);
          IntUnaryOperator replacement =
              variable ->
                  variable - firstSignal < values.length
                      ? (int) values[variable - firstSignal]
                      : diagrams.literal(variable);
          int ofRead =
              overRead.computeIfAbsent(
                  Diagrams.pair(function, diagram),
                  unknown -> diagrams.substitution(replacement).applyAsInt(diagram));
          return diagrams.ifThenElse(classes.second(letterClass), ofRead, Diagrams.FALSE);
        };
    return new Letters(alphabet, classOf, letters, restriction);
  }

  /**
   * Letters that fix the signals whose functions are constant, so that the automaton need not ask
   * about them. It works out each letter anew, so a large machine gets just one, which is open.
   */
  private static List<Letter> lettersOf(
      Sequences functions, List<Formula> atoms, Alphabet alphabet) {
    Numbering<Map<String, Boolean>> patterns = new Numbering<>();
    int[] patternOf = new int[functions.size()];
    for (int function = 0; function < patternOf.length; function++) {
      Map<String, Boolean> constants = new HashMap<>();
      long[] values = functions.get(function);
      for (int i = 0; i < values.length; i++) {
        if (Diagrams.isLeaf((int) values[i])) {
          constants.put(atoms.get(i).name(), values[i] == Diagrams.TRUE);
        }
      }
      patternOf[function] = patterns.number(constants);
      if (patterns.size() > MOST_LETTERS) {
        return Collections.nCopies(patternOf.length, alphabet.openLetter());
      }
    }
    List<Letter> letters = patterns.values().stream().map(alphabet::partialLetter).toList();
    return Arrays.stream(patternOf).mapToObj(letters::get).toList();
  }

  @Override
  public Trace trace(Lasso<Step> path) {
    return Trace.Word.of(machine.signals().visible(), path, this::letter);
  }

  private Set<String> letter(Step step) {
    BitSet read = new BitSet();
    for (int i = 0; i < machine.read().size(); i++) {
      read.set(i, step.holding().contains(twin(machine.read().get(i))));
    }
    return machine.letter(machine.table().get(graph().source(step.edge())), read);
  }
}
