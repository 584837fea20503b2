package magpie.problems.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import magpie.checking.RandomProblems;
import magpie.checking.Replay;
import magpie.formats.spec.SpecificationReader;
import magpie.formats.tlsf.TlsfReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Specifications;
import magpie.model.Statement;
import magpie.model.Valuation;
import magpie.problems.Games;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ExplainerTest {
  private static final Signals SIGNALS = new Signals(List.of("p"), List.of("q", "r"), false);

  private static final String ARBITER =
      """
      const n = 4
      inputs r[n]
      outputs g[n]
      guarantee G(g[0] + g[1] + g[2] + g[3] <= 1)
      guarantee forall i in 0..n-1: G(r[i] -> F<=BOUND g[i])
      """;

  /** A game that is built from plain lists, with none of the explainer's own means. */
  private record Game(@Nullable Arena arena, List<Formula> assumptions, List<Formula> guarantees) {
    static Game random(Random random, int guaranteeCount) {
      boolean onArena = random.nextBoolean();
      RandomProblems problems =
          onArena ? RandomProblems.onArenas(random) : RandomProblems.overLetters(random);
      RandomFormulas formulas = new RandomFormulas(random, RandomProblems.ATOMS, List.of());
      List<Formula> assumptions = new ArrayList<>();
      while (random.nextInt(3) > 0 && assumptions.size() < 3) {
        assumptions.add(Formula.always(Formula.eventually(formulas.propositional(1))));
      }
      List<Formula> guarantees = new ArrayList<>();
      while (guarantees.size() < guaranteeCount) {
        Formula goal = formulas.propositional(0);
        Formula demand =
            switch (random.nextInt(4)) {
              case 0 -> Formula.next(goal);
              case 1 -> Formula.eventually(goal);
              case 2 -> Formula.until(Formula.TRUE, goal, Formula.atMost(Formula.STEPS, "x"));
              default -> Formula.until(Formula.TRUE, goal, Formula.atMost(Formula.STEPS, 2));
            };
        guarantees.add(Formula.always(Formula.implies(formulas.propositional(1), demand)));
      }
      return new Game(onArena ? problems.arena(0.7) : null, assumptions, guarantees);
    }

    Specification specification() {
      return Specifications.of(arena == null ? SIGNALS : Signals.NONE, assumptions, guarantees);
    }

    Explanation explain() {
      return Explainer.explain(
          arena, specification(), Valuation.EMPTY, found -> {}, Job.unlimited());
    }

    boolean isWon(List<Formula> assumed, List<Formula> guaranteed) {
      Specification other = new Game(arena, assumed, guaranteed).specification();
      Request request = new Request(Valuation.EMPTY, null, true, null, null, outcome -> {});
      return (arena == null
              ? Games.solve(null, other, request, RandomProblems.job())
              : Games.solve(arena, other, request, RandomProblems.job()))
          .verdict()
          .isYes();
    }
  }

  private static List<Formula> without(List<Formula> formulas, int index) {
    List<Formula> others = new ArrayList<>(formulas);
    others.remove(index);
    return others;
  }

  @Test
  void breakingAStrictInvariantIsNoWayToAVacuousWin() {
    for (String semantics : List.of("Mealy", "Mealy,Strict")) {
      String text =
          """
          INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: %s TARGET: Mealy }
          MAIN { INPUTS { r; } OUTPUTS { g; } ASSERT { g <-> r; } ASSUME { G F g; } }
          """
              .formatted(semantics);
      Job job = Job.unlimited();
      assertEquals(
          semantics.equals("Mealy"),
          Vacuity.isEvident(
              null,
              TlsfReader.read(SourceText.of("copy", text), Map.of(), job),
              Valuation.EMPTY,
              1 << 24,
              job));
    }
  }

  @Test
  void aConflictIsLostAndIsWonWithoutAnyOnePart() {
    RandomProblems.forSeeds(
        100,
        random -> {
          Game game = Game.random(random, 3 + random.nextInt(8));
          Explanation explanation = game.explain();
          if (explanation.verdict().isYes()) {
            return false;
          }
          List<Formula> conflict =
              explanation.conflict().stream().map(quote -> quote.part().formula()).toList();
          assertTrue(explanation.minimal());
          assertFalse(game.isWon(game.assumptions(), conflict), game.toString());
          for (int i = 0; i < conflict.size(); i++) {
            assertTrue(game.isWon(game.assumptions(), without(conflict, i)), game.toString());
          }
          assertShows(Objects.requireNonNull(explanation.play()), game, conflict);
          return conflict.size() > 1;
        });
  }

  private static void assertShows(Explanation.Defeat play, Game game, List<Formula> conflict) {
    Formula broken = play.broken().part().formula();
    Formula kept = Formula.and(without(conflict, conflict.indexOf(broken)));
    if (play.values().has("x") || !Formula.and(conflict).isParametric()) {
      Formula shown = Formula.and(Formula.and(game.assumptions()), kept, Formula.not(broken));
      assertTrue(
          Replay.satisfies(play.trace(), 1, Replay.at(shown, play.values().getOr("x", 0))),
          game.toString());
    } else {
      assertFalse(Replay.satisfies(play.trace(), 1, Replay.at(broken, 50)), game.toString());
    }
  }

  @Test
  void unneededAssumptionsCanGoTogetherAndNoOtherCan() {
    RandomProblems.forSeeds(
        120,
        random -> {
          Game game = Game.random(random, 1 + random.nextInt(2));
          Explanation explanation = game.explain();
          if (explanation.verdict().isNo()) {
            return false;
          }
          assertEquals(
              game.isWon(game.assumptions(), List.of(Formula.FALSE)), explanation.vacuous());
          List<Formula> needed = new ArrayList<>(game.assumptions());
          for (Statement assumption : Objects.requireNonNull(explanation.unneeded())) {
            needed.remove(assumption.formula());
          }
          assertTrue(game.isWon(needed, game.guarantees()), game.toString());
          for (int i = 0; i < needed.size(); i++) {
            assertFalse(game.isWon(without(needed, i), game.guarantees()), game.toString());
          }
          return !needed.isEmpty();
        });
  }

  private static Specification read(String text) {
    return SpecificationReader.read(SourceText.of("f", text), Set.of());
  }

  private static Explanation explain(String text, Valuation bounds) {
    return Explainer.explain(null, read(text), bounds, found -> {}, Job.unlimited());
  }

  @Test
  void theNearestBoundWinsTheWholeGameAndNotJustTheConflict() {
    Explanation byName = explain(ARBITER.replace("BOUND", "x"), Valuation.EMPTY.with("x", 1));
    assertEquals(4, byName.conflict().size());
    assertEquals(Valuation.EMPTY.with("x", 3), byName.wouldWinWith());
    assertEquals(
        Valuation.EMPTY.with("line 5", 3),
        explain(ARBITER.replace("BOUND", "1"), Valuation.EMPTY).wouldWinWith());
  }

  @Test
  void boundsAreLoosenedInTheirOwnDirectionAndNoFurtherThanNeeded() {
    Explanation explanation =
        explain("outputs g\nguarantee G<=y !g\nguarantee F<=2 g", Valuation.EMPTY.with("y", 6));
    Valuation values = Objects.requireNonNull(explanation.wouldWinWith());
    assertEquals(values.get("y") + 1, values.get("line 3"));
    assertTrue(values.get("y") < 6 && values.get("line 3") > 2);
  }

  @Test
  void noBoundIsOfferedWhereNoneWouldWin() {
    String hopeless = "inputs r\noutputs g\nguarantee F<=2 r";
    assertNull(explain(hopeless, Valuation.EMPTY).remedy());
    Explanation twice =
        explain(
            "inputs r\noutputs g\nguarantee F<=0 g & !g\nguarantee G r | G !r", Valuation.EMPTY);
    assertEquals(Verdict.UNREALIZABLE, twice.verdict());
    assertNull(twice.wouldWinWith());
  }

  @Test
  void whenTimeRunsOutTheConflictSoFarIsLostButNotCalledMinimal() {
    Job job = Job.unlimited();
    Specification specification = read(ARBITER.replace("BOUND", "0"));
    Explanation explanation =
        Explainer.explain(null, specification, Valuation.EMPTY, found -> job.cancel(), job);
    assertEquals(Verdict.UNREALIZABLE, explanation.verdict());
    assertFalse(explanation.minimal());
    assertEquals(5, explanation.conflict().size());
    assertTrue(explanation.notes().get(0).contains("incomplete"));
  }

  @Test
  void aQuickLookFindsAVacuousWinAndNoOther() {
    String text = "inputs r\noutputs g\nassume G(g -> X r)\nassume ASSUMED\nguarantee G(g <-> X r)";
    for (String assumed : List.of("G !r", "G r")) {
      Specification specification = read(text.replace("ASSUMED", assumed));
      assertEquals(
          assumed.equals("G !r"),
          Vacuity.isEvident(null, specification, Valuation.EMPTY, 0, Job.unlimited()));
    }
  }

  @Test
  void theSystemCannotBreakAnAssumptionByLeavingARange() {
    String text = "inputs r\noutputs v : 0..2\nassume G(v <= 2)\nguarantee F(v = 2)";
    assertEquals(false, explain(text, Valuation.EMPTY).vacuous());
  }
}
