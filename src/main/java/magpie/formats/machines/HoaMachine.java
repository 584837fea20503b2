package magpie.formats.machines;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.formats.hoa.HoaReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.controllers.SignalMachine;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Position;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Mealy machine in HOA, whose labels relate inputs to outputs, into functions. After an
 * input for which it has no edge, the file says nothing, so every output is open from then on.
 */
final class HoaMachine {
  private final ListedAutomaton automaton;
  private final SignalMatch ports;
  private final Position place;
  private final boolean everyBehaviour;

  /** The labels, in an order that keeps inputs near the outputs that depend on them. */
  private final Letter labels;

  private final Diagrams functions;
  private final List<String> read;

  /** The function of each atom of the file. Those of the outputs change from state to state. */
  private final Map<String, Integer> values = new HashMap<>();

  private final Map<String, Integer> freeValues = new HashMap<>();
  private final List<Output> outputs = new ArrayList<>();
  private final IntBinaryOperator someOutputs;
  private final IntBinaryOperator someInputs;
  private boolean leavesTheFile;

  /**
   * An output: its name in the file, its BDD among the labels, and the projection of later ones.
   */
  private record Output(String atom, int literal, IntBinaryOperator someLaterOnes) {}

  static SignalMachine read(
      SourceText source, @Nullable Signals wanted, Player announced, boolean every, Job job) {
    ListedAutomaton automaton = HoaReader.read(source, job);
    Position place = source.position(Math.max(0, source.text().indexOf("\nAP:") + 1));
    if (!automaton.acceptance().is(Kind.TRUE) || automaton.initial() < 0) {
      throw new InputError(
          place, "this is no Mealy machine, which has a 'Start:' and 'Acceptance: 0 t'");
    }
    Set<String> own = new HashSet<>(controllable(automaton, wanted, announced, place));
    List<String> inputs = automaton.atoms().stream().filter(atom -> !own.contains(atom)).toList();
    List<String> outputs = automaton.atoms().stream().filter(own::contains).toList();
    SignalMatch ports = SignalMatch.of(inputs, outputs, wanted, announced, place);
    return new HoaMachine(automaton, ports, inputs, outputs, place, every, job).machine();
  }

  private static List<String> controllable(
      ListedAutomaton automaton, @Nullable Signals wanted, Player player, Position place) {
    if (automaton.controllable() != null) {
      return automaton.controllable();
    }
    if (wanted == null) {
      throw new InputError(
          place, "'controllable-AP:' is missing; name the machine's outputs with --outs");
    }
    List<String> names = SignalMatch.respelled(automaton.atoms(), new HashSet<>(wanted.all()));
    List<String> own = new ArrayList<>();
    for (int atom = 0; atom < names.size(); atom++) {
      if (wanted.setBy(player).contains(names.get(atom))) {
        own.add(automaton.atoms().get(atom));
      }
    }
    return own;
  }

  private HoaMachine(
      ListedAutomaton automaton,
      SignalMatch ports,
      List<String> inputs,
      List<String> emitted,
      Position place,
      boolean everyBehaviour,
      Job job) {
    this.automaton = automaton;
    this.ports = ports;
    this.place = place;
    this.everyBehaviour = everyBehaviour;
    labels = Letter.open(job);
    functions = new Diagrams(job);
    read = new ArrayList<>(ports.signals().setBy(ports.player().opponent()));
    automaton.edges().forEach(edges -> edges.forEach(edge -> labels.holds(edge.guard())));
    Diagrams bdd = labels.diagrams();
    BitSet variables = new BitSet();
    for (int i = 0; i < inputs.size(); i++) {
      values.put(inputs.get(i), functions.literal(read.indexOf(ports.read().get(i))));
      variables.set(bdd.variable(labels.holds(Formula.atom(inputs.get(i)))));
    }
    someInputs = bdd.existsBoth(variables);
    BitSet later = new BitSet();
    List<String> inOrder = ports.signals().setBy(ports.player());
    for (int i = inOrder.size() - 1; i >= 0; i--) {
      String atom = emitted.get(ports.emitted().indexOf(inOrder.get(i)));
      int literal = labels.holds(Formula.atom(atom));
      later.set(bdd.variable(literal));
      outputs.add(0, new Output(atom, literal, bdd.existsBoth((BitSet) later.clone())));
    }
    someOutputs = bdd.existsBoth(later);
  }

  private SignalMachine machine() {
    List<SignalMachine.State> table = new ArrayList<>();
    automaton.edges().forEach(edges -> table.add(state(edges)));
    if (leavesTheFile) {
      table.add(state(List.of()));
    }
    Signals signals = ports.signals();
    Signals extended =
        ports.player() == Player.SYSTEM
            ? new Signals(read, signals.outputs(), signals.moore())
            : new Signals(signals.inputs(), read, signals.moore());
    return new SignalMachine(
        extended.withVariables(signals.variables()),
        ports.player(),
        functions,
        table,
        automaton.initial());
  }

  private SignalMachine.State state(List<ListedAutomaton.Edge> edges) {
    Diagrams bdd = labels.diagrams();
    Map<Integer, Integer> towards = new LinkedHashMap<>();
    int relation = Diagrams.FALSE;
    for (ListedAutomaton.Edge edge : edges) {
      towards.merge(edge.target(), labels.holds(edge.guard()), bdd::or);
      relation = bdd.or(relation, labels.holds(edge.guard()));
    }
    int answered = someOutputs.applyAsInt(relation, Diagrams.TRUE);
    if (ports.movesFirst()) {
      relation = withoutLooking(relation, answered);
    }
    towards.put(automaton.edges().size(), bdd.not(answered));
    IntUnaryOperator function =
        functions.substitution(
            bdd, variable -> Objects.requireNonNull(values.get(labels.atom(variable))));
    int[] emit = new int[outputs.size()];
    for (int i = 0; i < emit.length; i++) {
      Output output = outputs.get(i);
      int high = output.someLaterOnes.applyAsInt(relation, output.literal);
      int low = output.someLaterOnes.applyAsInt(relation, bdd.not(output.literal));
      int forced = function.applyAsInt(bdd.andNot(high, low));
      int open = function.applyAsInt(bdd.iff(high, low));
      emit[i] =
          everyBehaviour && open != Diagrams.FALSE
              ? functions.or(forced, functions.and(open, freeValue(output.atom)))
              : forced;
      values.put(output.atom, emit[i]);
    }
    IntList guards = new IntArrayList();
    IntList successors = new IntArrayList();
    towards.forEach(
        (target, label) -> {
          int guard = function.applyAsInt(label);
          if (guard != Diagrams.FALSE) {
            guards.add(guard);
            successors.add(target.intValue());
            leavesTheFile |= target == automaton.edges().size();
          }
        });
    return new SignalMachine.State(emit, guards.toIntArray(), successors.toIntArray());
  }

  /** The outputs that the relation allows whichever of the answered inputs comes. */
  private int withoutLooking(int relation, int answered) {
    Diagrams bdd = labels.diagrams();
    int blind = bdd.not(someInputs.applyAsInt(answered, bdd.not(relation)));
    if (blind != Diagrams.FALSE) {
      return blind;
    }
    List<String> names = ports.signals().setBy(ports.player());
    for (int i = 0; i < names.size() - 1; i++) {
      int literal = outputs.get(i).literal;
      if (someOutputs.applyAsInt(relation, literal) != answered
          && someOutputs.applyAsInt(relation, bdd.not(literal)) != answered) {
        throw ports.readsTooEarly(names.get(i), place);
      }
    }
    throw ports.readsTooEarly(names.get(names.size() - 1), place);
  }

  private int freeValue(String output) {
    return freeValues.computeIfAbsent(
        output,
        name -> {
          read.add(Signals.hidden(name));
          return functions.literal(read.size() - 1);
        });
  }
}
