package magpie.checking.circuits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import magpie.checking.Checker;
import magpie.checking.ModelChecker;
import magpie.checking.RandomProblems;
import magpie.checking.Replay;
import magpie.checking.Verifier;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.Gates;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;

class CircuitCheckerTest {
  private static final Signals SIGNALS = new Signals(List.of("p"), List.of("q", "r"), false);

  private static Circuit randomCircuit(Random random, int mostLatches, int mostGates) {
    int latches = random.nextInt(mostLatches + 1);
    Gates gates = new Gates(1 + latches);
    for (int i = 0; i < mostGates; i++) {
      gates.and(random.nextInt(2 * gates.nodes()), random.nextInt(2 * gates.nodes()));
    }
    int literals = 2 * gates.nodes();
    return Circuit.ofLiveParts(
        gates,
        1,
        random.ints(latches, 0, literals).toArray(),
        random.ints(2, 0, literals).toArray());
  }

  @Test
  void setsOfStatesAgreeWithListedOnes() {
    RandomProblems.forSeeds(
        600,
        random -> {
          Circuit circuit = randomCircuit(random, 4, 8);
          RandomProblems problems = RandomProblems.overLetters(random);
          Formula formula =
              switch (random.nextInt(3)) {
                case 0 -> problems.growing("x");
                case 1 -> problems.fixed();
                default -> assumedResponse(random);
              };
          return agrees(circuit, formula, random);
        });
  }

  @Test
  void aMutatedCircuitIsViolatedIfAndOnlyIfItsListedPlaysAre() {
    RandomProblems.forSeeds(
        400,
        random -> {
          Circuit circuit = randomCircuit(random, 7, 24);
          Job job = RandomProblems.job();
          Checker listed =
              new ModelChecker(
                  TransitionSystem.of(SignalMachine.of(SIGNALS, Player.SYSTEM, circuit, job)), job);
          List<Formula> met = new ArrayList<>();
          for (int i = 0; i < 8; i++) {
            Formula formula = fairlyAssumed(random);
            if (listed.holds(formula)) {
              met.add(formula);
            } else {
              assertFalse(agrees(circuit, formula, random), formula::toString);
            }
          }
          assertTrue(agrees(circuit, Formula.and(met), random), met::toString);
          return agrees(mutated(circuit, random), Formula.and(met), random);
        });
  }

  /** The circuit with one wire inverted. */
  private static Circuit mutated(Circuit circuit, Random random) {
    int[][] wires = {
      circuit.latches().clone(), circuit.outputs().clone(), circuit.operands().clone()
    };
    int[] some = wires[random.nextInt(wires.length)];
    some = some.length == 0 ? wires[1] : some;
    some[random.nextInt(some.length)] ^= 1;
    return new Circuit(circuit.inputs(), wires[0], wires[1], wires[2]);
  }

  /** Recurrences in both polarities, and operands that are needed both once and for ever. */
  private static Formula fairlyAssumed(Random random) {
    RandomFormulas formulas =
        new RandomFormulas(random, RandomProblems.ATOMS, List.of(Formula.STEPS));
    Formula shared = formulas.ltl(2);
    Formula often = Formula.always(Formula.eventually(formulas.ltl(1)));
    Formula assumed = Formula.implies(often, Formula.always(Formula.eventually(shared)));
    Formula demanded =
        switch (random.nextInt(3)) {
          case 0 -> Formula.always(Formula.implies(formulas.ltl(1), Formula.next(shared)));
          case 1 -> Formula.next(Formula.iff(often, formulas.ltl(2)));
          default -> formulas.ltl(3);
        };
    return Formula.implies(Formula.and(assumed, formulas.ltl(1)), demanded);
  }

  /** Compares both checkers, and returns whether the formula holds. */
  private static boolean agrees(Circuit circuit, Formula formula, Random random) {
    Job job =
        switch (random.nextInt(8)) {
          case 0 -> RandomProblems.job(Shortcut.LAZY_COLLECTION);
          case 1, 2 -> RandomProblems.job(Shortcut.REORDERING);
          default -> RandomProblems.job();
        };
    SignalMachine machine = SignalMachine.of(SIGNALS, Player.SYSTEM, circuit, job);
    Checker listed = new ModelChecker(TransitionSystem.of(machine), job);
    Checker symbolic = new CircuitChecker(machine, circuit, () -> listed, job);
    Valuation expected = listed.leastValuation(formula);
    assertEquals(expected, symbolic.leastValuation(formula), formula::toString);
    if (symbolic.counterexample(formula) instanceof Trace.Word word) {
      assertProduces(circuit, word);
      assertFalse(Replay.satisfies(word, 6, Replay.at(formula, 5)), formula::toString);
    }
    return expected != null;
  }

  private static Formula assumedResponse(Random random) {
    RandomFormulas formulas =
        new RandomFormulas(random, RandomProblems.ATOMS, List.of(Formula.STEPS));
    Formula meter =
        Formula.count(List.of(formulas.propositional(1), Formula.TRUE), 3, random.nextInt(2));
    Formula answer =
        Formula.until(Formula.TRUE, formulas.propositional(1), Formula.atMost(meter, "x"));
    return Formula.implies(
        formulas.ltl(2), Formula.always(Formula.implies(formulas.propositional(1), answer)));
  }

  private static void assertProduces(Circuit circuit, Trace.Word word) {
    List<Set<String>> letters = Lasso.unroll(word.lasso().prefix(), 2);
    for (int round = 0; round < 3; round++) {
      letters.addAll(Lasso.unroll(word.lasso().cycle(), 2));
    }
    BitSet latches = new BitSet();
    for (Set<String> letter : letters) {
      BitSet input = new BitSet();
      input.set(0, letter.contains("p"));
      BitSet nodes = circuit.evaluate(input, latches);
      BitSet outputs = Circuit.valuesOf(circuit.outputs(), nodes);
      assertEquals(letter.contains("q"), outputs.get(0));
      assertEquals(letter.contains("r"), outputs.get(1));
      latches = Circuit.valuesOf(circuit.latches(), nodes);
    }
  }

  @Test
  void aRingOfTwentyClientsIsMeasuredWithoutListingItsRequests() {
    int clients = 20;
    Gates gates = new Gates(3 * clients);
    int[] latches = new int[2 * clients];
    int[] grants = new int[clients];
    List<Formula> responses = new ArrayList<>();
    for (int i = 0; i < clients; i++) {
      int turn = Gates.source(clients + i) ^ (i == 0 ? 1 : 0);
      int waiting = gates.or(Gates.source(i), Gates.source(2 * clients + i));
      latches[(i + 1) % clients] = turn ^ (i == clients - 1 ? 1 : 0);
      latches[clients + i] = gates.and(waiting, Gates.not(turn));
      grants[i] = gates.and(waiting, turn);
      Formula granted =
          Formula.until(Formula.TRUE, Formula.atom("g" + i), Formula.atMost(Formula.STEPS, "x"));
      responses.add(Formula.always(Formula.implies(Formula.atom("r" + i), granted)));
    }
    Signals signals = new Signals(names("r", clients), names("g", clients), false);
    Circuit ring = Circuit.ofLiveParts(gates, clients, latches, grants);
    assertEquals(
        Valuation.EMPTY.with("x", clients - 1),
        Job.unlimited()
            .attempt(
                30_000_000,
                job ->
                    Verifier.leastValuation(
                        SignalMachine.of(signals, Player.SYSTEM, ring, job),
                        Formula.and(responses),
                        job)));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  @Test
  void aCounterexampleNamesNoHiddenSignal() {
    Job job = Job.unlimited();
    Signals signals = new Signals(List.of("r", Signals.hidden("g")), List.of("g"), false);
    Circuit open = new Circuit(2, new int[0], new int[] {Gates.source(1)}, new int[0]);
    SignalMachine machine = SignalMachine.of(signals, Player.SYSTEM, open, job);
    Checker listing = new ModelChecker(TransitionSystem.of(machine), job);
    for (Checker checker :
        List.of(listing, new CircuitChecker(machine, open, () -> listing, job))) {
      Trace.Word word = (Trace.Word) checker.counterexample(Formula.always(Formula.atom("g")));
      assertEquals(List.of("r", "g"), word.atoms());
    }
  }
}
