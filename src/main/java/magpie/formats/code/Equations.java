package magpie.formats.code;

import java.util.ArrayList;
import java.util.List;
import magpie.formats.code.CodeExpression.Form;
import magpie.model.controllers.Circuit;

/**
 * A step as the equations of a circuit. A gate gets a wire of its own only if it is used twice, or
 * if its expression would be long.
 *
 * @param wires each uses only the earlier ones
 * @param outputs one for each output port
 * @param latches their next values; all start false
 */
record Equations(
    List<CodeExpression> wires, List<CodeExpression> outputs, List<CodeExpression> latches)
    implements Target.Step {
  private static final int MOST_OPERANDS = 6;

  static Equations of(Circuit circuit, Ports ports, Target target) {
    return new Builder(circuit, ports, target).build();
  }

  private static final class Builder {
    private final Circuit circuit;
    private final Ports ports;
    private final Target target;
    private final int firstGate;
    private final Port[] inputs;

    /** Each gate's wire, plus 1; 0 if it has none. */
    private final int[] wireOf;

    Builder(Circuit circuit, Ports ports, Target target) {
      this.circuit = circuit;
      this.ports = ports;
      this.target = target;
      firstGate = 1 + circuit.inputs() + circuit.latches().length;
      inputs = ports.inputOfEachBit();
      wireOf = new int[firstGate + circuit.gates()];
    }

    Equations build() {
      int[] uses = new int[wireOf.length];
      for (int[] literals : List.of(circuit.operands(), circuit.latches(), circuit.outputs())) {
        for (int literal : literals) {
          uses[literal >> 1]++;
        }
      }
      List<CodeExpression> wires = new ArrayList<>();
      int[] further = new int[wireOf.length];
      for (int gate = firstGate; gate < wireOf.length; gate++) {
        further[gate] = 1 + further[operand(gate, 0) >> 1] + further[operand(gate, 1) >> 1];
        if (uses[gate] > 1 || 1 + further[gate] >= MOST_OPERANDS) {
          wires.add(term(2 * gate));
          wireOf[gate] = wires.size();
          further[gate] = 0;
        }
      }
      List<CodeExpression> outputs = new ArrayList<>();
      for (Port port : ports.outputs()) {
        outputs.add(
            target.fromBits(
                port, port.bits().stream().map(bit -> term(circuit.outputs()[bit])).toList()));
      }
      List<CodeExpression> latches = new ArrayList<>();
      for (int next : circuit.latches()) {
        latches.add(term(next));
      }
      return new Equations(wires, outputs, latches);
    }

    private int operand(int gate, int side) {
      return circuit.operands()[2 * (gate - firstGate) + side];
    }

    private CodeExpression term(int literal) {
      int node = literal >> 1;
      int sign = literal & 1;
      if (node == 0) {
        return target.constant(sign == 1);
      }
      if (node <= circuit.inputs()) {
        Port port = inputs[node - 1];
        return target.inputBit(port, port.bits().indexOf(node - 1), sign == 1);
      }
      if (node >= firstGate && wireOf[node] == 0) {
        return target.join(
            sign == 0 ? Form.AND : Form.OR,
            List.of(term(operand(node, 1) ^ sign), term(operand(node, 0) ^ sign)));
      }
      String name =
          node < firstGate
              ? target.latch(node - circuit.inputs() - 1)
              : target.wire(wireOf[node] - 1);
      return CodeExpression.atom(sign == 1 ? target.not(name) : name);
    }
  }
}
