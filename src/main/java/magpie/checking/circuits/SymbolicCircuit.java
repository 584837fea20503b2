package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import magpie.bdd.Diagrams;
import magpie.bdd.Roots;
import magpie.model.controllers.Circuit;

/**
 * A circuit as constraints on one step. Its parts become variables when they are first asked for,
 * so that those which a formula mentions together stand together.
 */
final class SymbolicCircuit {
  /** A gate with a larger BDD gets a variable of its own. */
  private static final int LARGEST_GATE = 1000;

  private final Circuit circuit;
  private final StepVariables variables;
  private final Diagrams bdds;
  private final int firstGate;
  private final int[] nodes;
  private final int[] outputs;
  private final LatchPlaces places;

  /** The variable of each latch, which may be made before anything asks for it. */
  private final int[] latches;

  private final IntArrayFIFOQueue unconstrained = new IntArrayFIFOQueue();
  private final Roots built;
  private final IntList constraints = new IntArrayList();

  SymbolicCircuit(Circuit circuit, StepVariables variables) {
    this.circuit = circuit;
    this.variables = variables;
    bdds = variables.bdds;
    built = bdds.roots();
    firstGate = 1 + circuit.inputs() + circuit.latches().length;
    nodes = new int[firstGate + circuit.gates()];
    nodes[0] = Diagrams.FALSE;
    places = new LatchPlaces(circuit);
    latches = new int[circuit.latches().length];
    outputs = new int[circuit.outputs().length];
  }

  int input(int index) {
    return function(2 * (1 + index));
  }

  int output(int index) {
    if (outputs[index] == Diagrams.NONE) {
      int literal = circuit.outputs()[index];
      int function = function(literal);
      outputs[index] = variables.ofSignal();
      constraints.add(built.keep(bdds.iff(outputs[index], function)));
      if (literal / 2 >= firstGate) {
        nodes[literal / 2] =
            built.keep(literal % 2 == 0 ? outputs[index] : bdds.not(outputs[index]));
      }
      // One round only: the latches that these depend on may belong nearer to another output.
      constrain(unconstrained.size());
    }
    return outputs[index];
  }

  /** What the latches and the large gates do. All outputs are asked for first. */
  IntList constraints() {
    for (int output = 0; output < circuit.outputs().length; output++) {
      output(output);
    }
    while (!unconstrained.isEmpty()) {
      constrain(1);
    }
    return constraints;
  }

  /** Lets the gates and constraints be collected, which would only mislead a reordering. */
  void release() {
    built.close();
  }

  /** The state in which every latch is false. */
  int initial() {
    int initial = Diagrams.TRUE;
    for (int node = firstGate - 1; node > circuit.inputs(); node--) {
      initial = nodes[node] == Diagrams.NONE ? initial : bdds.andNot(initial, nodes[node]);
    }
    return initial;
  }

  /** The inputs that are true under an assignment to the variables. */
  BitSet inputsIn(BitSet assignment) {
    BitSet inputs = new BitSet();
    for (int input = 0; input < circuit.inputs(); input++) {
      int node = nodes[1 + input];
      inputs.set(input, node != Diagrams.NONE && bdds.holds(node, assignment));
    }
    return inputs;
  }

  private void constrain(int count) {
    for (int i = 0; i < count; i++) {
      int node = unconstrained.dequeueInt();
      int next = function(circuit.latches()[node - 1 - circuit.inputs()]);
      constraints.add(built.keep(bdds.iff(variables.next(nodes[node]), next)));
    }
  }

  private int function(int literal) {
    int node = literal / 2;
    if (nodes[node] == Diagrams.NONE) {
      nodes[node] = built.keep(node < firstGate ? source(node) : gate(node - firstGate));
    }
    return literal % 2 == 0 ? nodes[node] : bdds.not(nodes[node]);
  }

  private int source(int node) {
    if (node <= circuit.inputs()) {
      int input = variables.ofSignal();
      places.beside(node - 1).forEach(this::latch);
      return input;
    }
    unconstrained.enqueue(node);
    return latch(node - 1 - circuit.inputs());
  }

  private int latch(int index) {
    if (latches[index] == Diagrams.NONE) {
      latches[index] = variables.ofState();
    }
    return latches[index];
  }

  private int gate(int gate) {
    int function =
        bdds.and(
            function(circuit.operands()[2 * gate + 1]), function(circuit.operands()[2 * gate]));
    if (bdds.nodeCount(function) <= LARGEST_GATE) {
      return function;
    }
    int cut = variables.ofStep();
    constraints.add(built.keep(bdds.iff(cut, function)));
    return cut;
  }
}
