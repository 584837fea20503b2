package magpie.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import magpie.checking.RandomProblems;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.RandomFormulas;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.support.Job;
import magpie.support.Shortcut;
import magpie.synthesis.signals.SignalBoard;
import org.junit.jupiter.api.Test;

/** Every winner of a random game over signals has a machine that the model checker accepts. */
class SignalGamesTest {
  private static final List<Formula> STEPS = List.of(Formula.STEPS);

  private static Supplier<Board> board(Random random) {
    List<String> atoms = new ArrayList<>(RandomProblems.ATOMS);
    Collections.shuffle(atoms, random);
    int inputs = 1 + random.nextInt(2);
    Signals signals =
        new Signals(atoms.subList(0, inputs), atoms.subList(inputs, 3), random.nextInt(3) == 0);
    return () -> new SignalBoard(signals, AutomatonSource.OWN);
  }

  private static void compareSolvers(int rounds, Function<Random, Formula> draw) {
    RandomProblems.forSeeds(
        rounds,
        random -> {
          Supplier<Board> board = board(random);
          Formula goal = draw.apply(random);
          Set<Player> winners = new HashSet<>();
          winners.add(Certificates.winner(board, goal));
          winners.add(
              Certificates.winner(
                  board,
                  goal,
                  Shortcut.DECOMPOSITION,
                  Shortcut.EXPLICIT_SIGNALS,
                  Shortcut.SHARED_OUTPUTS));
          winners.add(
              Certificates.winner(
                  board,
                  goal,
                  Shortcut.LAZY_COLLECTION,
                  random.nextBoolean() ? Shortcut.GENERALISED_REACTIVITY : Shortcut.DECOMPOSITION));
          winners.add(Certificates.winner(board, goal, Shortcut.SYMBOLIC_SIGNALS));
          winners.add(Certificates.winner(board, goal, Shortcut.values()));
          boolean allSolved = !winners.remove(null);
          assertTrue(winners.size() <= 1, goal.toString());
          return allSolved;
        });
  }

  private static RandomFormulas formulas(Random random) {
    return new RandomFormulas(random, RandomProblems.ATOMS, STEPS);
  }

  @Test
  void theSolversAgreeOnLtl() {
    compareSolvers(150, random -> formulas(random).ltl(4));
  }

  @Test
  void theSolversAgreeOnAllLogicsWithFreeBounds() {
    compareSolvers(100, random -> RandomProblems.overLetters(random).growing("x"));
  }

  @Test
  void theSolversAgreeOnResponses() {
    compareSolvers(60, random -> Certificates.responses(random, STEPS, 4));
  }

  @Test
  void theSolversAgreeOnNestedFairness() {
    compareSolvers(
        150,
        random -> {
          RandomFormulas formulas = formulas(random);
          return new RandomFormulas(random, List.of("a", "b", "c", "d", "e"), STEPS)
              .propositional(3)
              .rewrite(
                  node ->
                      node.is(Kind.ATOM)
                          ? Formula.always(Formula.eventually(formulas.ltl(2)))
                          : node);
        });
  }

  @Test
  void theSolversAgreeOnFormulasThatLookAhead() {
    compareSolvers(
        100,
        random -> {
          RandomFormulas formulas = formulas(random);
          Supplier<Formula> ahead =
              () ->
                  formulas
                      .propositional(2)
                      .rewrite(
                          node ->
                              node.is(Kind.ATOM) ? Formula.next(random.nextInt(4), node) : node);
          Formula until = Formula.until(ahead.get(), ahead.get(), Formula.TRUE);
          return Formula.implies(
              Formula.always(ahead.get()), random.nextBoolean() ? until : Formula.always(until));
        });
  }

  @Test
  void aRaceGivesTheSameMachineEveryTime() {
    Specification arbiter = Families.arbiter(5);
    Set<String> machines = new HashSet<>();
    for (int run = 0; run < 3; run++) {
      Outcome outcome =
          Games.solve(null, arbiter, Request.of(Valuation.EMPTY, null), Job.unlimited());
      SignalMachine machine = (SignalMachine) outcome.strategy();
      machines.add(
          machine.table().stream()
              .map(state -> Arrays.toString(state.emit()) + Arrays.toString(state.successors()))
              .toList()
              .toString());
    }
    assertEquals(1, machines.size());
  }
}
