package magpie.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import magpie.checking.RandomProblems;
import magpie.logic.Formula;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.optimisation.Interval;
import magpie.optimisation.Objective;
import magpie.support.GaveUp;
import magpie.support.Shortcut;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The game solver and the model checker share no algorithm, so each judges the other. */
class AgreementTest {
  private static final Signals MEALY = new Signals(List.of("p", "q"), List.of("r"), false);
  private static final Signals MOORE = new Signals(List.of("q"), List.of("p", "r"), true);

  /** A game on an arena or over signals. */
  private record Game(Function<Request, Outcome> solver, Specification specification, String text) {
    static Game random(Random random, Function<RandomProblems, Formula> formulas) {
      if (random.nextInt(3) == 0) {
        Formula formula = formulas.apply(RandomProblems.overLetters(random));
        Specification specification =
            Specification.of(formula).withSignals(random.nextBoolean() ? MEALY : MOORE);
        return new Game(
            request -> Games.solve(null, specification, request, RandomProblems.job()),
            specification,
            formula + " " + specification.signals());
      }
      RandomProblems problems = RandomProblems.onArenas(random);
      Arena arena = problems.withSeveralTargets(problems.perhapsDear(problems.arena(0.6)));
      Specification specification = Specification.of(formulas.apply(problems));
      return new Game(
          request -> Games.solve(arena, specification, request, RandomProblems.job()),
          specification,
          RandomProblems.describe(arena, specification.formula()));
    }

    /** Solves the game, and checks whichever player's strategy comes with the answer. */
    Outcome solve(Valuation bounds, @Nullable Objective objective) {
      Outcome outcome = solver.apply(Request.of(bounds, objective));
      if (outcome.verdict() == Verdict.UNKNOWN) {
        throw new GaveUp(GaveUp.Reason.ALLOWANCE, text);
      }
      assertTrue(outcome.strategy() != null || outcome.verdict().isNo(), text);
      if (outcome.strategy() != null) {
        assertEquals(outcome.verdict().isYes(), outcome.strategy().player() == Player.SYSTEM, text);
        assertWins(outcome.strategy(), Objects.requireNonNull(outcome.valuation()));
        assertWins(outcome.strategy(), bounds);
      }
      return outcome;
    }

    void assertWins(Strategy strategy, Valuation values) {
      Outcome verified =
          Checks.verify(strategy, specification, Request.of(values, null), RandomProblems.job());
      assertEquals(Verdict.HOLDS, verified.verdict(), values + " " + text);
    }

    void assertLost(Valuation bounds) {
      assertEquals(Verdict.UNREALIZABLE, solve(bounds, null).verdict(), bounds + " " + text);
    }

    void assertLeast(Valuation values) {
      for (String name : parameters()) {
        if (values.get(name) > 0) {
          assertLost(values.with(name, values.get(name) - 1));
        }
      }
    }

    List<String> parameters() {
      return List.copyOf(Parameters.of(specification.formula()).keySet());
    }
  }

  @Test
  void checkAgreesWithSolveWhereTheEnvironmentOwnsTheArena() {
    RandomProblems.forSystems(
        300,
        (random, problems, cheap) -> {
          Arena arena = problems.perhapsDear(cheap);
          Formula growing = problems.growing("x", "z");
          Formula formula = random.nextInt(3) == 0 ? Formula.not(growing) : growing;
          Request request =
              Request.of(Valuation.EMPTY, formula.isParametric() ? Objective.FITTING : null);
          Outcome checked =
              Checks.check(arena, Specification.of(formula), request, RandomProblems.job());
          Outcome solved =
              Games.solve(arena, Specification.of(formula), request, RandomProblems.job());
          assertEquals(
              checked.verdict().isYes(),
              solved.verdict().isYes(),
              () -> RandomProblems.describe(arena, formula));
          assertEquals(
              checked.optimum(), solved.optimum(), () -> RandomProblems.describe(arena, formula));
          return checked.optimum() != null;
        });
  }

  @Test
  void strategiesOfBothPlayersPassVerify() {
    RandomProblems.forSeeds(
        300,
        random -> {
          Game game =
              Game.random(
                  random,
                  problems ->
                      random.nextBoolean() ? problems.fixed() : Formula.not(problems.fixed()));
          Outcome outcome = game.solve(Valuation.EMPTY, null);
          assertNotNull(outcome.strategy(), game.text());
          return outcome.verdict().isNo();
        });
  }

  @Test
  void gameLostWithoutItsBoundsHasACounterStrategyThatPassesVerify() {
    RandomProblems.forSeeds(
        300,
        random -> {
          Game game =
              Game.random(
                  random,
                  problems ->
                      Formula.and(problems.growing("x", "z"), Formula.not(problems.growing("y"))));
          Outcome outcome = game.solve(Valuation.EMPTY, null);
          if (outcome.lostWithoutBounds() == null) {
            return false;
          }
          assertEquals(outcome.lostWithoutBounds(), outcome.strategy() != null, game.text());
          return outcome.lostWithoutBounds() && game.parameters().contains("x");
        });
  }

  @Test
  void enclosingLargeBoundsAgreesWithCountingToThem() {
    RandomProblems.forSeeds(
        400,
        random -> {
          RandomProblems problems = RandomProblems.onArenas(random);
          Arena arena = RandomProblems.scaled(problems.arena(0.6), 20 + random.nextInt(60));
          Formula helped = random.nextBoolean() ? problems.fixed() : problems.growing("x");
          Formula small =
              switch (random.nextInt(4)) {
                case 0 -> helped;
                case 1 -> Formula.and(helped, Formula.not(problems.fixed()));
                case 2 -> Formula.implies(problems.fixed(), helped);
                default -> Formula.iff(Formula.atom("p"), problems.fixed());
              };
          Specification large =
              Specification.of(problems.enlarged(small, 50 + random.nextInt(100)));
          Game game =
              new Game(
                  request ->
                      Games.solve(arena, large, request, RandomProblems.job(Shortcut.ANTICHAINS)),
                  large,
                  RandomProblems.describe(arena, large.formula()));
          Outcome counted =
              Games.solve(
                  arena,
                  large,
                  Texts.PLAIN,
                  RandomProblems.job(Shortcut.LARGE_BOUNDS, Shortcut.ERASURE));
          assertEquals(counted.verdict(), game.solve(Valuation.EMPTY, null).verdict(), game.text());
          return Enclosure.largeBound(large.formula()) > 0;
        });
  }

  @Test
  void leastOptimumWinsAndOneLessLoses() {
    // Most random requirements are met at once if at all, so half get a goal that takes time.
    Formula late = Formula.and(Formula.not(Formula.atom("p")), Formula.atom("r"));
    Formula waiting = Formula.until(Formula.TRUE, late, Formula.atMost(Formula.STEPS, "x"));
    RandomProblems.forSeeds(
        500,
        random -> {
          Formula extra = random.nextBoolean() ? waiting : Formula.TRUE;
          Game game =
              Game.random(random, problems -> Formula.and(problems.growing("x", "z"), extra));
          if (game.parameters().isEmpty()) {
            return false;
          }
          Outcome best = game.solve(Valuation.EMPTY, Objective.MIN_MAX);
          long losing = best.optimum() == null ? 6 : best.optimum().high() - 1;
          if (best.valuation() != null && best.verdict().isYes()) {
            assertEquals(
                losing + 1, Collections.max(best.valuation().values().values()), game.text());
          }
          if (losing >= 0) {
            game.assertLost(Valuation.EMPTY.with(game.parameters(), losing));
          }
          if (best.verdict().isYes()) {
            game.assertLeast(Objects.requireNonNull(best.valuation()));
          }
          return best.optimum() != null && losing >= 0;
        });
  }

  @Test
  void greatestOptimumWinsAndOneMoreLoses() {
    RandomProblems.forSeeds(
        300,
        random -> {
          Game game = Game.random(random, problems -> Formula.not(problems.growing("y")));
          Interval optimum =
              game.parameters().isEmpty()
                  ? null
                  : game.solve(Valuation.EMPTY, Objective.MAX_MIN).optimum();
          if (optimum == null) {
            return false;
          }
          Valuation winning = Valuation.EMPTY.with("y", optimum.isUnbounded() ? 9 : optimum.low());
          assertEquals(Verdict.REALIZABLE, game.solve(winning, null).verdict(), game.text());
          if (!optimum.isUnbounded()) {
            game.assertLost(Valuation.EMPTY.with("y", optimum.low() + 1));
          }
          return true;
        });
  }

  @Test
  void eachPointOfAFrontWinsAndNoneBelowIt() {
    RandomProblems.forSeeds(
        200,
        random -> {
          Game game =
              Game.random(
                  random, problems -> Formula.and(problems.growing("x"), problems.growing("z")));
          List<Outcome.Point> front =
              game.parameters().isEmpty()
                  ? null
                  : game.solve(Valuation.EMPTY, Objective.PARETO).pareto();
          for (Outcome.Point point : front == null ? List.<Outcome.Point>of() : front) {
            Valuation values = point.valuation();
            game.assertWins(Objects.requireNonNull(point.strategy()), values);
            game.assertLeast(values);
          }
          return front != null;
        });
  }
}
