package magpie.synthesis.smallmachines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import magpie.bdd.Diagrams;
import magpie.checking.RandomProblems;
import magpie.checking.Verifier;
import magpie.circuits.CircuitSearch;
import magpie.circuits.RandomCircuits;
import magpie.formats.Exhibits;
import magpie.formats.RandomMachines;
import magpie.logic.Formula;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Games;
import magpie.problems.Request;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;

class SmallMachinesTest {
  private static boolean enforces(SignalMachine machine, Formula goal) {
    return Verifier.leastValuation(machine, goal, RandomProblems.job()) != null;
  }

  private static SignalMachine tableOf(SignalMachine machine) {
    return new SignalMachine(
        machine.signals(),
        machine.player(),
        machine.diagrams(),
        machine.table(),
        machine.initial());
  }

  private static Signals signals(Random random) {
    int inputs = 1 + random.nextInt(2);
    List<String> atoms = RandomProblems.ATOMS;
    return new Signals(atoms.subList(0, inputs), atoms.subList(inputs, 3), random.nextInt(3) == 0);
  }

  /** A random machine, with some random formulas that it happens to enforce. */
  @Test
  void smallerTablesAndCircuitsStillMeetTheFormulaAndItsBounds() {
    RandomProblems.forSeeds(
        40,
        random -> {
          Signals signals = signals(random);
          Player player = random.nextInt(4) == 0 ? Player.ENVIRONMENT : Player.SYSTEM;
          int read = signals.setBy(player.opponent()).size();
          Circuit circuit = RandomCircuits.next(read, 4, 3 - read, 14, random);
          boolean moore = signals.firstMover() == player;
          Job job =
              random.nextBoolean()
                  ? Job.unlimited()
                  : Job.unlimited().without(Shortcut.SMALL_MACHINES);
          SignalMachine given =
              SignalMachine.of(signals, player, moore ? circuit.withMooreOutputs() : circuit, job);
          List<Formula> met = new ArrayList<>();
          RandomProblems problems = RandomProblems.overLetters(random);
          for (int tries = 0; tries < 30; tries++) {
            Formula formula = problems.fixed();
            if (enforces(given, formula)) {
              met.add(formula);
            }
          }
          Formula goal = Formula.and(met);
          SignalMachine smaller =
              SmallMachines.smaller(random.nextBoolean() ? given : tableOf(given), goal, job);
          assertTrue(enforces(tableOf(smaller), goal));
          assertTrue(smaller.states() <= given.states());
          Circuit forCode = CircuitSearch.likeTable(smaller, job);
          for (Circuit small : List.of(CircuitSearch.smallCircuit(smaller, job), forCode)) {
            assertTrue(enforces(SignalMachine.of(signals, player, small, job), goal));
            assertFalse(moore && RandomCircuits.anInputFeedsAnOutput(small));
          }
          SignalMachine code = SignalMachine.of(signals, player, forCode, job);
          RandomMachines.assertSameBehaviour(
              smaller, (state, letter) -> RandomMachines.step(code, state, letter), 0);
          return smaller.states() > 1 && smaller.states() < given.states();
        });
  }

  /** Each of the 256 machines with two states, one input and one output. */
  private static SignalMachine twoStates(Signals signals, int code) {
    Diagrams bdds = new Diagrams(Job.unlimited());
    List<SignalMachine.State> table = new ArrayList<>();
    for (int bits : new int[] {code & 15, code >> 4}) {
      int emit =
          bdds.node(0, Diagrams.constant((bits & 1) != 0), Diagrams.constant((bits & 2) != 0));
      int[] guards = {bdds.not(bdds.literal(0)), bdds.literal(0)};
      table.add(
          new SignalMachine.State(new int[] {emit}, guards, new int[] {bits >> 2 & 1, bits >> 3}));
    }
    return new SignalMachine(signals, Player.SYSTEM, bdds, table, 0);
  }

  @Test
  void boundedSynthesisFindsAMachineIfAndOnlyIfBruteForceDoes() {
    RandomProblems.forSeeds(
        20,
        random -> {
          Signals signals = new Signals(List.of("p"), List.of("r"), random.nextBoolean());
          RandomProblems problems = RandomProblems.overLetters(random);
          Formula goal =
              Formula.iff(problems.fixed(), Formula.recurring(Formula.atom("r")))
                  .rewrite(node -> node.equals(Formula.atom("q")) ? Formula.atom("p") : node);
          boolean exists = false;
          for (int code = 0; code < 256 && !exists; code++) {
            boolean reads = ((code ^ code >> 1) & 0x11) != 0;
            exists = !(signals.moore() && reads) && enforces(twoStates(signals, code), goal);
          }
          SignalMachine found =
              BoundedSynthesis.find(goal, signals, Player.SYSTEM, 2, RandomProblems.job());
          assertEquals(exists, found != null, goal::toString);
          assertTrue(found == null || enforces(found, goal));
          return found != null && found.states() == 2;
        });
  }

  @Test
  void anOpponentWithTooManySignalsToListIsDefeatedBlindly() {
    Specification arbiter =
        Exhibits.specification(
            "inputs r outputs g[8] guarantee G(r & X !r -> forall i in 0..7: g[i])"
                + " guarantee G(r & X !r -> exists i in 0..7: !g[i])");
    Formula defeat = Formula.not(arbiter.formula());
    Job job = Job.unlimited();
    assertEquals(
        null, BoundedSynthesis.find(defeat, arbiter.signals(), Player.ENVIRONMENT, 1, job));
    assertTrue(
        enforces(
            BoundedSynthesis.find(defeat, arbiter.signals(), Player.ENVIRONMENT, 2, job), defeat));
  }

  /** The table has a state for each set of pending untils, and no structure. */
  @Test
  void aFlatTableGetsALatchForEachPendingSubformula() {
    Specification nested =
        Exhibits.specification(
            "inputs a b c d e f outputs o guarantee (((((a U b) U c) U d) U e) U f) <-> G F o");
    Job job = Job.unlimited();
    SignalMachine machine =
        (SignalMachine)
            Games.solve(null, nested, Request.of(Valuation.EMPTY, null), job).strategy();
    Circuit circuit =
        CircuitSearch.smallCircuit(
            SmallMachines.smaller(tableOf(machine), nested.formula(), job), job);
    assertTrue(circuit.size() < 60, circuit.size() + " gates and latches");
    assertTrue(
        enforces(
            SignalMachine.of(nested.signals(), Player.SYSTEM, circuit, job), nested.formula()));
  }

  /** The machine remembers three inputs, but the assumption leaves only one of them open. */
  @Test
  void statesThatDifferOnlyAfterABrokenAssumptionAreMerged() {
    String signals = "inputs a b c outputs x y z ";
    String copies = " guarantee G((a <-> X x) & (b <-> X y) & (c <-> X z))";
    Job job = Job.unlimited().without(Shortcut.SMALL_MACHINES);
    SignalMachine eight =
        (SignalMachine)
            Games.solve(
                    null,
                    Exhibits.specification(signals + copies),
                    Request.of(Valuation.EMPTY, null),
                    job)
                .strategy();
    Formula weaker = Exhibits.specification(signals + "assume G(b & (c <-> a))" + copies).formula();
    assertEquals(8, eight.states());
    assertEquals(2, SmallMachines.smaller(tableOf(eight), weaker, job).states());
    Job plain = job.without(Shortcut.STATE_MERGING);
    assertEquals(8, SmallMachines.smaller(tableOf(eight), weaker, plain).states());
    assertEquals(
        1, CircuitSearch.smallCircuit(SmallMachines.smaller(eight, weaker, plain), plain).size());
  }
}
