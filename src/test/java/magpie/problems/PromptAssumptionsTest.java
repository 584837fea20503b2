package magpie.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import magpie.checking.RandomProblems;
import magpie.formats.arena.ArenaWriter;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Specifications;
import magpie.model.Valuation;
import magpie.optimisation.Objective;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;

class PromptAssumptionsTest {
  private static final String DOOR =
      """
      env shut
      system open: free
      system through: free goal
      shut -> shut 2
      shut -> open 1
      open -> through 1
      through -> shut 1
      """;

  private static final Signals SIGNALS = new Signals(List.of("p", "q"), List.of("r"), false);

  @Test
  void promptDoorGivesAPromptGuaranteeButNoOneController() {
    Outcome outcome = Texts.solve(DOOR, "assume G F<=a free guarantee G F<=x goal", Texts.PLAIN);
    assertEquals(Verdict.REALIZABLE, outcome.verdict());
    assertNull(outcome.valuation());
    assertNull(outcome.strategy());
    assertTrue(outcome.notes().get(0).contains("--bound a=N"));
  }

  @Test
  void fixedGuaranteeIsDefeatedByTheLeastDelayThatBreaksIt() {
    Outcome outcome = Texts.solve(DOOR, "assume G F<=a free guarantee G F<=9 goal", Texts.PLAIN);
    assertEquals(Verdict.UNREALIZABLE, outcome.verdict());
    assertEquals(Valuation.EMPTY.with("a", 9), outcome.defeatedBy());
  }

  @Test
  void searchForTheBestBoundIsRefused() {
    Request optimised = Request.of(Valuation.EMPTY, Objective.FITTING);
    InputError refusal =
        assertThrows(
            InputError.class,
            () -> Texts.solve(DOOR, "assume G F<=a free guarantee G F<=x goal", optimised));
    assertTrue(String.valueOf(refusal.getMessage()).contains("--bound a=N"));
  }

  @Test
  void gameAgreesWithFixingTheAssumptionsBounds() {
    RandomProblems.forSeeds(
        250,
        random -> {
          boolean onArena = random.nextInt(4) > 0;
          RandomProblems problems =
              onArena ? RandomProblems.onArenas(random) : RandomProblems.overLetters(random);
          Arena arena = problems.arena(0.5);
          Specification specification =
              Specifications.of(
                  onArena ? Signals.NONE : SIGNALS,
                  List.of(problems.growing("a", "b")),
                  List.of(problems.growing("x")));
          List<String> assumed = Games.promptParameters(specification, Valuation.EMPTY);
          if (assumed.isEmpty()) {
            return false;
          }
          BiFunction<Request, Job, Outcome> game =
              (request, job) ->
                  onArena
                      ? Games.solve(arena, specification, request, job)
                      : Games.solve(null, specification, request, job);
          String text = specification.formula() + (onArena ? ArenaWriter.text(arena) : "");
          Job job =
              random.nextBoolean() ? RandomProblems.job() : RandomProblems.job(Shortcut.ERASURE);
          Outcome outcome = game.apply(Texts.PLAIN, job);
          Valuation defeat = outcome.defeatedBy();
          assertEquals(outcome.verdict().isNo(), defeat != null, text);
          long least = defeat == null ? Long.MAX_VALUE : defeat.get(assumed.get(0));
          for (long value : new long[] {0, 1, 2, 5, defeat == null ? 9 : least}) {
            Request fixed =
                new Request(
                    Valuation.EMPTY.with(assumed, value), null, true, null, null, none -> {});
            assertEquals(
                value < least,
                game.apply(fixed, RandomProblems.job(Shortcut.ERASURE)).verdict().isYes(),
                value + " " + text);
          }
          return least > 0;
        });
  }
}
