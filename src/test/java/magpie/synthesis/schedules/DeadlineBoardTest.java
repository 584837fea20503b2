package magpie.synthesis.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import magpie.bdd.Diagrams;
import magpie.checking.Verifier;
import magpie.circuits.CircuitSearch;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.optimisation.Objective;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.support.Job;
import magpie.support.Shortcut;
import magpie.synthesis.AutomatonSource;
import magpie.synthesis.Challenge;
import magpie.synthesis.Win;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineBoardTest {
  private static final List<String> INPUTS = List.of("r", "s");
  private static final List<String> OUTPUTS = List.of("g", "h");
  private static final List<String> ALL = List.of("r", "s", "g", "h");

  private static Formula randomGoal(Random random) {
    RandomFormulas any = new RandomFormulas(random, ALL, List.of(Formula.STEPS));
    RandomFormulas asked = new RandomFormulas(random, INPUTS, List.of(Formula.STEPS));
    RandomFormulas given = new RandomFormulas(random, OUTPUTS, List.of(Formula.STEPS));
    Formula weighted =
        Formula.count(List.of(any.propositional(1), Formula.TRUE), 2, random.nextInt(2));
    List<Formula> guarantees = new ArrayList<>();
    for (int i = 2 + random.nextInt(2); i > 0; i--) {
      Formula meter = random.nextInt(3) == 0 ? weighted : Formula.STEPS;
      Formula answer =
          Formula.until(
              random.nextInt(5) == 0 ? any.propositional(1) : Formula.TRUE,
              Formula.and(literal("g", random), literal("h", random)),
              Formula.atMost(meter, 1 + random.nextInt(5)));
      Formula trigger = (random.nextInt(4) == 0 ? any : asked).propositional(1);
      guarantees.add(Formula.always(Formula.implies(trigger, answer)));
    }
    guarantees.add(
        random.nextBoolean()
            ? Formula.always(Formula.or(any.propositional(1), Formula.next(given.propositional(1))))
            : any.ltl(1));
    Formula assumption =
        switch (random.nextInt(5)) {
          case 0 -> Formula.always(Formula.eventually(any.propositional(1)));
          case 1 ->
              Formula.always(
                  Formula.or(any.propositional(1), Formula.next(asked.propositional(1))));
          case 2 -> any.ltl(2);
          default -> Formula.TRUE;
        };
    return Formula.implies(assumption, Formula.and(guarantees));
  }

  private static Formula literal(String signal, Random random) {
    return random.nextBoolean() ? Formula.atom(signal) : Formula.not(Formula.atom(signal));
  }

  @Test
  void schedulesAgreeWithCounting() {
    Map<String, Long> uses = new HashMap<>();
    for (int seed = 0; seed < 400 * Integer.getInteger("magpie.rounds", 1); seed++) {
      Random random = new Random(seed);
      Formula goal = randomGoal(random);
      Signals signals = new Signals(INPUTS, OUTPUTS, random.nextInt(4) == 0);
      Set<Player> wanted = seed % 2 == 0 ? EnumSet.allOf(Player.class) : Set.of();
      Job job = Job.unlimited();
      Win win =
          new DeadlineBoard(signals, AutomatonSource.OWN)
              .play(new Challenge(goal, Player.SYSTEM, wanted), job);
      Win counted =
          new DeadlineBoard(signals, AutomatonSource.OWN)
              .play(
                  new Challenge(goal, Player.SYSTEM, Set.of()),
                  Job.unlimited().without(Shortcut.SCHEDULES, Shortcut.ANTICHAINS));
      assertEquals(counted.winner(), win.winner(), "seed " + seed);
      if (!wanted.isEmpty()) {
        Formula won = win.winner() == Player.SYSTEM ? goal : Formula.not(goal);
        assertTrue(Verifier.checker(win.strategy(), job).holds(won), "seed " + seed);
      }
      job.progress().sizes().forEach((name, count) -> uses.merge(name, count, Long::sum));
    }
    assertTrue(uses.get("lostInRushHour") > 40 && uses.get("wonByTimetable") > 40, uses::toString);
  }

  @Test
  void theArenaOfLettersIsTheSameGame() {
    for (int seed = 0; seed < 120 * Integer.getInteger("magpie.rounds", 1); seed++) {
      Random random = new Random(seed);
      Formula goal =
          seed % 2 == 0
              ? randomGoal(random)
              : new RandomFormulas(random, ALL, List.of(Formula.STEPS)).bounded(3);
      Signals signals = new Signals(INPUTS, OUTPUTS, random.nextBoolean());
      Job job = Job.unlimited();
      Challenge challenge = new Challenge(goal, Player.SYSTEM, EnumSet.allOf(Player.class));
      LetterArena arena = LetterArena.of(goal, signals, null);
      if (arena != null) {
        Win win = arena.play(challenge, job);
        Formula won = win.winner() == Player.SYSTEM ? goal : Formula.not(goal);
        assertTrue(Verifier.checker(win.strategy(), job).holds(won), "seed " + seed);
        SignalMachine machine = (SignalMachine) win.strategy();
        assertTrue(
            signals.firstMover() != win.winner()
                || machine.table().stream()
                    .allMatch(state -> Arrays.stream(state.emit()).allMatch(Diagrams::isLeaf)),
            "seed " + seed);
      }
    }
  }

  private static final String ARBITER =
      """
      inputs r[n]
      outputs g[n]
      guarantee forall i in 0..n-1: G(r[i] -> F<=x g[i]) & (!g[i] W r[i]) & G(g[i] -> X(!g[i] W r[i]))
      guarantee forall i in 1..n-1: forall j in 0..i-1: G !(g[i] & g[j])
      """;

  private static final String LIFT =
      """
      inputs r[n]
      outputs open, floor : 0..n-1
      define served(i) = floor = i & open
      guarantee floor = 0 & G(floor' <= floor + 1 & floor <= floor' + 1 & (open -> floor' = floor))
      guarantee forall i in 0..n-1: G(r[i] -> F<=x served(i))
      guarantee forall i in 0..n-1: (!served(i) W r[i]) & G(served(i) -> X(!served(i) W r[i]))
      """;

  @Test
  void weightedClientsHaveTheOptimumThatCountingFinds() {
    for (int seed = 0; seed < 6 * Integer.getInteger("magpie.rounds", 1); seed++) {
      Random random = new Random(seed);
      boolean lift = seed % 2 == 0;
      StringBuilder text =
          new StringBuilder(lift ? "const n = 3\n" + LIFT : "const n = 4\n" + ARBITER);
      text.append("cost c = 1");
      for (String term : lift ? List.of("open", "floor") : List.of("g[0]", "g[1]", "g[2]")) {
        text.append(" + ").append(1 + random.nextInt(3)).append('*').append(term);
      }
      Job counting = Job.unlimited().without(Shortcut.SCHEDULES);
      assertEquals(
          optimise(text.toString(), counting).valuation(),
          optimise(text.toString(), Job.unlimited()).valuation(),
          text::toString);
    }
  }

  private static Outcome optimise(String text, Job job) {
    return Games.solve(
        null,
        SpecificationReader.read(SourceText.of("clients", text), Set.of()),
        Request.of(Valuation.EMPTY, Objective.MIN_MAX),
        job);
  }

  @ParameterizedTest
  @CsvSource({
    "arbiter, 8, '', 7, 300",
    "arbiter, 8, assume G F !r[0], 7, 300",
    "lift, 4, '', 9, 1000",
    "lift, 5, '', 12, 1000",
    "lift, 11, '', 30, 1000"
  })
  void optimalCircuitsStaySmall(String family, int size, String line, long optimum, int gates) {
    String text = "const n = " + size + "\n" + (family.equals("lift") ? LIFT : ARBITER) + line;
    Outcome outcome = Job.unlimited().attempt(100_000_000, job -> optimise(text, job));
    assertNotNull(outcome);
    assertEquals(Valuation.EMPTY.with("x", optimum), outcome.valuation());
    int found =
        CircuitSearch.smallCircuit((SignalMachine) outcome.strategy(), Job.unlimited()).size();
    assertTrue(found <= gates, () -> found + " gates and latches");
  }
}
