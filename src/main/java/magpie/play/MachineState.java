package magpie.play;

import java.util.BitSet;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;

/** The memory of a machine over signals. A circuit is stepped as it is, and never unfolded. */
public sealed interface MachineState {
  static MachineState initial(SignalMachine machine) {
    Circuit circuit = machine.circuit();
    return circuit == null
        ? new InTable(machine, machine.initial())
        : new InCircuit(circuit, new BitSet());
  }

  /** The emitted signals that are true, given the read ones. */
  BitSet emitted(BitSet read);

  MachineState after(BitSet read);

  /** The end of a step's line. */
  String remark();

  /** A row of the machine's table. The machine is the lock on the diagrams that its plays share. */
  record InTable(SignalMachine machine, int state) implements MachineState {
    @Override
    public BitSet emitted(BitSet read) {
      synchronized (machine) {
        return machine.emits(machine.table().get(state), read);
      }
    }

    @Override
    public MachineState after(BitSet read) {
      synchronized (machine) {
        return new InTable(machine, machine.successor(machine.table().get(state), read));
      }
    }

    @Override
    public String remark() {
      return machine.states() == 1 ? "" : ", memory " + state;
    }
  }

  /** The latches that are set. They would tell a reader nothing, so they are not shown. */
  record InCircuit(Circuit circuit, BitSet latches) implements MachineState {
    @Override
    public BitSet emitted(BitSet read) {
      return Circuit.valuesOf(circuit.outputs(), circuit.evaluate(read, latches));
    }

    @Override
    public MachineState after(BitSet read) {
      return new InCircuit(
          circuit, Circuit.valuesOf(circuit.latches(), circuit.evaluate(read, latches)));
    }

    @Override
    public String remark() {
      return "";
    }
  }
}
