package magpie.synthesis.signals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.bdd.Diagrams;
import magpie.checking.Verifier;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Job;
import magpie.support.Shortcut;
import magpie.synthesis.AutomatonSource;
import magpie.synthesis.symbolic.SymbolicGame;
import org.junit.jupiter.api.Test;

/** Each method agrees with the plain game, and the model checker accepts its strategies. */
class MethodsTest {
  private static final int FACTOR = Integer.getInteger("magpie.rounds", 1);
  private static final List<String> ATOMS = List.of("i", "j", "o", "p");
  private static final Methods METHODS = new Methods(AutomatonSource.OWN, Set.of(Player.values()));

  /** How many games the method decided for each player. */
  private static int[] compare(
      int rounds, Function<Random, Formula> draw, BiFunction<SignalGame, Job, Solved> method) {
    int[] decided = new int[2];
    for (int seed = 0; seed < rounds * FACTOR; seed++) {
      Random random = new Random(seed * 7919L);
      Signals signals = new Signals(ATOMS.subList(0, 2), ATOMS.subList(2, 4), seed % 4 == 0);
      SignalGame game = new SignalGame(draw.apply(random), signals, Player.SYSTEM);
      Job job = seed % 3 == 0 ? Job.unlimited().without(Shortcut.LAZY_COLLECTION) : Job.unlimited();
      Solved solved =
          job.attempt(3_000_000, part -> certified(game, method.apply(game, part), part));
      Solved plain =
          solved == null
              ? null
              : Job.unlimited()
                  .attempt(300_000, part -> new ExplicitGame(game, AutomatonSource.OWN, part));
      if (plain != null) {
        assertEquals(plain.winner(), solved.winner(), game.goal.toString());
        decided[solved.winner()]++;
      }
    }
    return decided;
  }

  private static Solved certified(SignalGame game, Solved solved, Job job) {
    if (solved != null) {
      Formula aim = solved.winner() == 0 ? game.goal : Formula.not(game.goal);
      assertNotNull(Verifier.leastValuation(solved.strategy(job), aim, job), game.goal.toString());
    }
    return solved;
  }

  private static Formula condition(Random random, int depth) {
    return new RandomFormulas(random, ATOMS, List.of(Formula.STEPS)).propositional(depth);
  }

  private static Formula literal(Random random, int player) {
    Formula atom = Formula.atom(ATOMS.get(2 * (1 - player) + random.nextInt(2)));
    return random.nextBoolean() ? atom : Formula.not(atom);
  }

  /** An initial condition, a rule, a recurrence or a response, mostly up to one player. */
  private static Formula requirement(Random random, int player) {
    Formula demand = Formula.or(literal(random, player), condition(random, 0));
    Formula trigger = Formula.and(condition(random, 0), condition(random, 0));
    return switch (random.nextInt(7)) {
      case 0 -> Formula.next(random.nextInt(3), demand);
      case 1, 2 -> Formula.always(Formula.implies(trigger, Formula.next(literal(random, player))));
      case 3, 4 ->
          Formula.always(
              Formula.eventually(Formula.and(literal(random, player), condition(random, 0))));
      case 5 ->
          Formula.weakUntil(Formula.implies(trigger, Formula.next(demand)), condition(random, 1));
      default ->
          Formula.always(Formula.implies(trigger, Formula.eventually(literal(random, player))));
    };
  }

  private static Formula contract(Random random, int assumptions, int guarantees) {
    return Formula.implies(
        Formula.and(IntStream.range(0, assumptions).mapToObj(i -> requirement(random, 1)).toList()),
        Formula.and(IntStream.range(0, guarantees).mapToObj(i -> requirement(random, 0)).toList()));
  }

  private static Formula contracts(Random random) {
    return Formula.and(contract(random, 2, 2), contract(random, 2, 1));
  }

  @Test
  void theFixpointSolvesAssumptionsAgainstGuarantees() {
    int[] decided = compare(80, random -> contract(random, 3, 4), SymbolicGame::of);
    assertTrue(decided[0] > 10 && decided[1] > 10);
  }

  @Test
  void subgamesSolveWhatHasADeepTree() {
    Function<Random, Formula> streett =
        random -> {
          List<Formula> pairs = new ArrayList<>(List.of(contract(random, 1, 1)));
          for (int pair = 0; pair < 4; pair++) {
            Formula request = Formula.and(condition(random, 0), Formula.next(literal(random, 1)));
            Formula grant = Formula.and(literal(random, 0), condition(random, 1));
            pairs.add(
                Formula.implies(
                    Formula.always(Formula.eventually(request)),
                    Formula.always(Formula.eventually(grant))));
          }
          return Formula.and(pairs);
        };
    int[] decided = compare(30, streett, SymbolicGame::of);
    assertTrue(decided[0] > 0 && decided[1] > 0);
  }

  @Test
  void setsOfObligationsNeedNoTable() {
    Function<Random, Formula> nested =
        random -> {
          boolean strong = random.nextBoolean();
          Formula chain = condition(random, 0);
          for (int depth = 0; depth < 7; depth++) {
            Formula goal = Formula.and(condition(random, 0), condition(random, 0));
            chain =
                strong ? Formula.until(chain, goal, Formula.TRUE) : Formula.weakUntil(chain, goal);
          }
          Formula part = random.nextBoolean() ? chain : Formula.not(chain);
          Formula other = requirement(random, 0);
          return List.of(
                  Formula.and(part, other), Formula.or(part, other), Formula.iff(part, other))
              .get(random.nextInt(3));
        };
    int[] decided = compare(40, nested, SymbolicGame::of);
    assertTrue(decided[0] > 5 && decided[1] > 5);
  }

  @Test
  void aLostSubsetProvesLossesAlone() {
    int[] decided = compare(30, random -> contract(random, 1, 9), METHODS::byLostSubset);
    assertTrue(decided[0] == 0 && decided[1] > 5);
  }

  @Test
  void lessHelpProvesWinsAlone() {
    int[] decided = compare(80, MethodsTest::contracts, Methods::withLessHelp);
    assertTrue(decided[0] > 5 && decided[1] == 0);
  }

  @Test
  void aMachineOfFewStatesProvesEitherVerdict() {
    int[] decided = compare(12, random -> contract(random, 1, 2), FewStates::search);
    assertTrue(decided[0] > 0 && decided[1] > 0);
  }

  private static Specification specification(String text) {
    return SpecificationReader.read(SourceText.of("test.spec", text), Set.of());
  }

  private static SignalGame game(String text) {
    Specification specification = specification(text);
    return new SignalGame(specification.formula(), specification.signals(), Player.SYSTEM);
  }

  private static String forEach(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("$", "" + (i + 1) % count) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aGameThatOnlyTheStrictReadingLosesIsWon() {
    SignalGame game =
        game(
            "inputs i\noutputs o\nassume G(o -> X i) & G(o -> X !i) & G F i\nguarantee G !o & G(i -> X i)\n");
    assertEquals(1, SymbolicGame.strictly(game, Job.unlimited()).winner());
    assertNull(Methods.withLessHelp(game, Job.unlimited()));
    assertEquals(0, METHODS.solve(game, Job.unlimited()).winner());
  }

  @Test
  void aMachineOfFewStatesLeavesTheSignalsOfOtherPartsFalse() {
    SignalGame game = game("inputs i\noutputs o, other\nguarantee G(o <-> i)\n");
    for (SignalMachine.State state :
        FewStates.search(game, Job.unlimited()).strategy(Job.unlimited()).table()) {
      assertEquals(Diagrams.FALSE, state.emit()[1]);
    }
  }

  @Test
  void aStrategyDoesNotNeedTheJobThatSolvedItsGame() {
    for (int seed = 0; seed < 20; seed++) {
      Signals signals = new Signals(ATOMS.subList(0, 2), ATOMS.subList(2, 4), false);
      SignalGame game = new SignalGame(contracts(new Random(seed * 7919L)), signals, Player.SYSTEM);
      Job solving = Job.unlimited();
      Solved solved = SymbolicGame.of(game, solving);
      long work = solving.work();
      certified(game, solved, Job.unlimited());
      assertEquals(work, solving.work());
    }
  }

  private static Circuit circuit(SignalGame game, Job job) {
    return METHODS.solve(game, job).strategy(job).circuit();
  }

  @Test
  void theCircuitsOfIndependentPartsAddUp() {
    SignalGame game = game(forEach(40, "inputs r#\noutputs g#\nguarantee G(r# <-> X g#)"));
    assertEquals(40, circuit(game, Job.unlimited()).size());
  }

  @Test
  void aMonitorOfExponentiallyManyStatesIsASmallCircuit() {
    String chain = "(".repeat(24) + "r0 " + forEach(24, "U r$)").replace('\n', ' ');
    Circuit circuit =
        circuit(
            game(forEach(24, "inputs r#") + "outputs o\nguarantee " + chain + "<-> G F o\n"),
            Job.unlimited());
    assertTrue(circuit.latches().length <= 25 && circuit.size() < 4 * 24 * 24);
  }

  private static String arbiter(int clients, String eventually) {
    StringBuilder text = new StringBuilder(forEach(clients, "inputs r#\noutputs g#"));
    text.append(forEach(clients, "guarantee G(r# -> " + eventually + " g#) & (!g# W r#)"));
    for (int client = 0; client < clients; client++) {
      for (int other = 0; other < client; other++) {
        text.append("guarantee G !(g" + client + " & g" + other + ")\n");
      }
    }
    return text.toString();
  }

  @Test
  void theControllerDoesNotDependOnTheThreads() {
    SignalGame game = game(arbiter(20, "F"));
    Job alone = Job.unlimited().withThreads(1);
    Circuit first = circuit(game, alone);
    assertTrue(alone.progress().sizes().containsKey("races"));
    for (int threads : new int[] {2, 5}) {
      Circuit other = circuit(game, Job.unlimited().withThreads(threads));
      assertArrayEquals(first.operands(), other.operands());
      assertArrayEquals(first.latches(), other.latches());
      assertArrayEquals(first.outputs(), other.outputs());
    }
  }

  @Test
  void aConflictAmongManyPromptClientsIsFoundInASubset() {
    StringBuilder text = new StringBuilder(arbiter(30, "F<=x"));
    for (int client = 0; client < 30; client++) {
      text.append(
          forEach(client, "guarantee G(r# & X r" + client + " -> F<=x (g# & g" + client + "))"));
    }
    Job job = Job.unlimited().withThreads(1);
    Outcome outcome =
        Games.solve(null, specification(text.toString()), Request.of(Valuation.EMPTY, null), job);
    assertEquals(Verdict.UNREALIZABLE, outcome.verdict());
    assertTrue(job.progress().sizes().containsKey("lostSubsets"));
  }
}
