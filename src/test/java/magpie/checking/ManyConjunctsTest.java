package magpie.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import magpie.bdd.Diagrams;
import magpie.checking.systems.TransitionSystem;
import magpie.formats.arena.ArenaReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;

class ManyConjunctsTest {
  private static Formula stronglyFair(Formula request, Formula response) {
    return Formula.implies(Formula.recurring(request), Formula.recurring(response));
  }

  @Test
  void takingConjunctsInOneByOneAgreesWithTakingThemAll() {
    RandomProblems.forSystems(
        300,
        (random, problems, arena) -> {
          List<Formula> conjuncts =
              List.of(problems.fixed(), problems.fixed(), Formula.not(problems.fixed()));
          Formula all = Formula.and(conjuncts);
          TransitionSystem system = TransitionSystem.of(arena);
          PathSearch search = new PathSearch(system, RandomProblems.job(Shortcut.LOST_SUBSETS));
          Lasso<TransitionSystem.Step> path =
              search.searchByRefinement(conjuncts, system.onlyStart()).path();
          assertEquals(search.exists(all), path != null, () -> RandomProblems.describe(arena, all));
          assertTrue(path == null || Replay.satisfies(system.trace(path), 1, all));
          return path != null;
        });
  }

  @Test
  void productThatGetsStuckHasNoPath() {
    RandomProblems.forSystems(
        400,
        (random, problems, arena) -> {
          Formula all = Formula.and(problems.fixed(), problems.fixed(), problems.fixed());
          TransitionSystem system = TransitionSystem.of(arena);
          Job job = RandomProblems.job(Shortcut.ANTICHAINS);
          BuchiProduct.Interest nothing = new BuchiProduct.Interest(Formula.count(List.of()), true);
          boolean stuck =
              new BuchiProduct(system, system.onlyStart(), all, List.of(), nothing, job)
                  .getsStuck(arena.start());
          assertFalse(
              stuck && new PathSearch(system, job).exists(all),
              () -> RandomProblems.describe(arena, all));
          return stuck;
        });
  }

  @Test
  void strongFairnessAsStreettPairsAgreesWithTheAutomaton() {
    RandomProblems.forSystems(
        300,
        (random, problems, arena) -> {
          RandomFormulas formulas =
              new RandomFormulas(random, RandomProblems.ATOMS, List.of(Formula.STEPS));
          Formula fair =
              Formula.and(
                  stronglyFair(formulas.propositional(1), formulas.propositional(1)),
                  stronglyFair(formulas.propositional(0), formulas.propositional(0)));
          Formula formula = Formula.and(fair, problems.growing("x"));
          TransitionSystem system = TransitionSystem.of(arena);
          Trace path = new PathSearch(system, RandomProblems.job()).find(formula);
          assertEquals(
              new PathSearch(system, RandomProblems.job(Shortcut.PARTS)).exists(formula),
              path != null,
              () -> RandomProblems.describe(arena, formula));
          assertTrue(path == null || Replay.satisfies(path, 1, Replay.at(formula, 1000)));
          return path != null;
        });
  }

  @Test
  void twentyProcessesUnderStrongFairnessTakeLittleWork() {
    StringBuilder text = new StringBuilder("state hub: ready\n");
    List<Formula> fair = new ArrayList<>();
    List<Formula> served = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      text.append("state s%1$d: run%1$d\nhub -> s%1$d\ns%1$d -> hub\n".formatted(i));
      fair.add(stronglyFair(Formula.atom("ready"), Formula.atom("run" + i)));
      served.add(Formula.recurring(Formula.atom("run" + i)));
    }
    TransitionSystem system =
        TransitionSystem.of(ArenaReader.read(SourceText.of("arena", text.toString())));
    Checker checker = new ModelChecker(system, RandomProblems.job());
    assertTrue(checker.holds(Formula.implies(Formula.and(fair), Formula.and(served))));
    assertFalse(
        checker.holds(Formula.implies(Formula.and(fair.subList(1, 20)), Formula.and(served))));
  }

  @Test
  void smallMachineWithManyEventualitiesIsCheckedSymbolically() {
    List<String> inputs = IntStream.range(0, 32).mapToObj(i -> "i" + i).toList();
    List<Formula> fair = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i += 2) {
      fair.add(stronglyFair(Formula.atom(inputs.get(i)), Formula.atom(inputs.get(i + 1))));
    }
    Diagrams diagrams = new Diagrams(Job.unlimited());
    SignalMachine.State copying =
        new SignalMachine.State(
            new int[] {diagrams.literal(1)}, new int[] {Diagrams.TRUE}, new int[] {0});
    SignalMachine machine =
        new SignalMachine(
            new Signals(inputs, List.of("o"), false), Player.SYSTEM, diagrams, List.of(copying), 0);
    Job job = Job.unlimited();
    job.allow(10_000_000);
    Checker checker = Verifier.checker(machine, job);
    assertTrue(
        checker.holds(
            Formula.implies(
                Formula.and(fair), stronglyFair(Formula.atom("i0"), Formula.atom("o")))));
    assertFalse(
        checker.holds(
            Formula.implies(
                Formula.and(fair), stronglyFair(Formula.atom("i2"), Formula.atom("o")))));
  }
}
