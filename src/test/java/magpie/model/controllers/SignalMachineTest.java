package magpie.model.controllers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import magpie.circuits.CircuitSearch;
import magpie.formats.RandomMachines;
import magpie.logic.Formula;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

class SignalMachineTest {
  @Test
  void aCircuitUnfoldsIntoTheMachineThatItEncodes() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      SignalMachine machine = RandomMachines.next(random);
      Job job = Job.unlimited();
      SignalMachine unfolded =
          SignalMachine.of(
              machine.signals(), machine.player(), CircuitSearch.smallCircuit(machine, job), job);
      RandomMachines.assertSameBehaviour(
          machine,
          (state, letter) -> RandomMachines.step(unfolded, state, letter),
          unfolded.initial());
    }
  }

  @Test
  void anUnfoldingCanBeLimited() {
    assertFalse(register(40).unfoldsWithin(50_000, Job.unlimited()));
  }

  @Test
  void aHopelessUnfoldingIsGivenUpEarlyAndALongOneIsNot() {
    Job job = Job.unlimited();
    assertFalse(register(40).unfoldsWithin(160_000_000, job));
    assertTrue(job.work() < 5_000_000);
    assertTrue(register(14).unfoldsWithin(3_000_000, job));
  }

  private static SignalMachine register(int bits) {
    int[] shifted = IntStream.range(0, bits).map(Gates::source).toArray();
    Circuit register = new Circuit(1, shifted, new int[] {Gates.source(bits)}, new int[0]);
    Signals signals = new Signals(List.of("i"), List.of("o"), false);
    return SignalMachine.of(signals, Player.SYSTEM, register, Job.unlimited());
  }

  @Test
  void signalsBeyondEightThousandAreToldApart() {
    List<String> inputs = IntStream.range(0, 8200).mapToObj(i -> "r_" + i).toList();
    Signals signals = new Signals(inputs, List.of("g"), false);
    Request request = Request.of(Valuation.EMPTY, null);
    Job job = Job.unlimited();
    SignalMachine machine =
        (SignalMachine)
            Objects.requireNonNull(
                Games.solve(null, copying("r_8192", signals), request, job).strategy());
    Circuit circuit = CircuitSearch.smallCircuit(machine, job);
    for (Map.Entry<Integer, Boolean> input : Map.of(0, false, 8192, true).entrySet()) {
      BitSet letter = new BitSet();
      letter.set(input.getKey());
      BitSet emitted = Circuit.valuesOf(circuit.outputs(), circuit.evaluate(letter, new BitSet()));
      assertEquals(input.getValue(), emitted.get(0));
    }
    assertEquals(
        Verdict.VIOLATED, Checks.verify(machine, copying("r_0", signals), request, job).verdict());
  }

  private static Specification copying(String input, Signals signals) {
    return Specification.of(Formula.always(Formula.iff(Formula.atom("g"), Formula.atom(input))))
        .withSignals(signals);
  }
}
