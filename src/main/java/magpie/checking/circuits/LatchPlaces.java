package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import magpie.model.controllers.Circuit;

/**
 * Which latches belong beside which input in the order of variables. A latch most likely remembers
 * that one of its inputs which the fewest latches read.
 */
final class LatchPlaces {
  private final IntList[] besideInput;

  LatchPlaces(Circuit circuit) {
    BitSet[] read = inputsRead(circuit);
    int[] latches = circuit.latches();
    int[] readers = new int[circuit.inputs()];
    for (int next : latches) {
      read[next / 2].stream().forEach(input -> readers[input]++);
    }
    besideInput = new IntList[circuit.inputs()];
    Arrays.setAll(besideInput, input -> new IntArrayList());
    for (int latch = 0; latch < latches.length; latch++) {
      int rarest =
          read[latches[latch] / 2].stream()
              .reduce((best, input) -> readers[input] < readers[best] ? input : best)
              .orElse(-1);
      // An input that most latches read says nothing about any of them.
      if (rarest >= 0 && 2 * readers[rarest] <= latches.length) {
        besideInput[rarest].add(latch);
      }
    }
  }

  /** For each node, the inputs on which it depends within one step. */
  private static BitSet[] inputsRead(Circuit circuit) {
    int firstGate = 1 + circuit.inputs() + circuit.latches().length;
    BitSet[] read = new BitSet[firstGate + circuit.gates()];
    for (int node = 0; node < read.length; node++) {
      read[node] = new BitSet();
      if (node >= firstGate) {
        read[node].or(read[circuit.operands()[2 * (node - firstGate)] / 2]);
        read[node].or(read[circuit.operands()[2 * (node - firstGate) + 1] / 2]);
      } else if (node > 0 && node <= circuit.inputs()) {
        read[node].set(node - 1);
      }
    }
    return read;
  }

  IntList beside(int input) {
    return besideInput[input];
  }
}
