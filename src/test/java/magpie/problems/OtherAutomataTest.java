package magpie.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import magpie.automata.Translator;
import magpie.checking.RandomProblems;
import magpie.checking.Verifier;
import magpie.formats.hoa.HoaReader;
import magpie.formats.hoa.printing.AutomatonPrinter;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Relativised;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.optimisation.Objective;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games have the same answers with Magpie's own automata as with ones that come in as HOA. */
class OtherAutomataTest {
  /** Draws whose automata are huge are passed over after this many units of work. */
  private static final long PATIENCE = 200_000;

  private static final Translator THROUGH_HOA =
      (ltl, job) -> {
        assertEquals(List.of(), ltl.find(Kind.AT_MOST), "not plain LTL");
        assertEquals(List.of(), ltl.find(Kind.COST), "not plain LTL");
        return translated(Specification.of(ltl), job);
      };

  /** A game over signals if it has no arena. */
  private record Game(@Nullable Arena arena, Specification specification) {
    Outcome play(Request request, Job job) {
      return Games.solve(arena, specification, request, job);
    }

    Formula formula() {
      return specification.formula();
    }
  }

  private static ListedAutomaton translated(Specification specification, Job job) {
    StringBuilder text = new StringBuilder();
    try {
      AutomatonPrinter.print(Translations.parity(specification, Valuation.EMPTY, job), text, job);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return HoaReader.read(SourceText.of("translation", text.toString()), job);
  }

  private static Game draw(Random random, Function<RandomProblems, Formula> goal) {
    if (random.nextBoolean()) {
      RandomProblems problems = RandomProblems.onArenas(random);
      return new Game(problems.arena(0.7), Specification.of(goal.apply(problems)));
    }
    Signals signals = new Signals(List.of("r"), List.of("p", "q"), random.nextBoolean());
    Formula formula = goal.apply(RandomProblems.overLetters(random));
    return new Game(null, Specification.of(formula).withSignals(signals));
  }

  /** Whether the game was small enough to compare. */
  private static boolean agrees(Game game, @Nullable Objective objective, boolean translator) {
    Function<Job, Outcome> comparison =
        job -> {
          Outcome own = game.play(Request.of(Valuation.EMPTY, objective), job);
          Request request =
              new Request(
                  Valuation.EMPTY,
                  objective,
                  false,
                  translator ? THROUGH_HOA : null,
                  translator ? null : translated(game.specification(), job),
                  outcome -> {});
          Outcome other = game.play(request, job);
          assertEquals(own.verdict(), other.verdict(), game.formula()::toString);
          assertEquals(own.optimum(), other.optimum(), game.formula()::toString);
          Strategy strategy = other.strategy();
          Valuation valuation = other.valuation();
          if (strategy != null && valuation != null) {
            Formula met = Parameters.fix(game.formula(), valuation.values());
            Formula aim = strategy.player() == Player.SYSTEM ? met : Formula.not(met);
            assertNotNull(Verifier.leastValuation(strategy, aim, job), met::toString);
          }
          return other;
        };
    return Job.unlimited().attempt(PATIENCE, comparison) != null;
  }

  @Test
  void aTranslatorChangesNoVerdictUnderFixedBounds() {
    RandomProblems.forSeeds(60, random -> agrees(draw(random, RandomProblems::fixed), null, true));
  }

  @Test
  void aTranslatorChangesNoVerdictUnderFreeBounds() {
    RandomProblems.forSeeds(
        60, random -> agrees(draw(random, problems -> problems.growing("x", "z")), null, true));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTranslatorChangesNoOptimum(boolean growing) {
    RandomProblems.forSeeds(
        40,
        random -> {
          Game game =
              draw(
                  random,
                  problems -> growing ? problems.growing("x") : Formula.not(problems.growing("y")));
          return game.formula().isParametric() && agrees(game, Objective.FITTING, true);
        });
  }

  @Test
  void theTranslationOfASpecificationGivesItsVerdict() {
    RandomProblems.forSeeds(
        120,
        random -> {
          Game game = draw(random, problems -> problems.growing("x", "z"));
          return Translations.unreadableCost(Relativised.of(game.formula()).formula()) == null
              && agrees(game, null, false);
        });
  }
}
