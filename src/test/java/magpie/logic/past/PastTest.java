package magpie.logic.past;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import magpie.checking.RandomProblems;
import magpie.checking.Replay;
import magpie.logic.Formula;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.RandomFormulas;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.optimisation.Objective;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.problems.Words;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The evaluator is judged by the definitions of the past operators, and all else by it. */
class PastTest {
  private static final Request PLAIN = Request.of(Valuation.EMPTY, null);

  /** A formula, and by the definitions whether it holds at a position of a word. */
  private record Defined(Formula formula, BiPredicate<LassoWord, Integer> holds) {
    boolean at(LassoWord word, int position) {
      return holds.test(word, position);
    }

    boolean between(LassoWord word, int first, int last) {
      return IntStream.rangeClosed(first, last).allMatch(i -> at(word, i));
    }
  }

  private static Defined past(Random random, int depth) {
    if (depth == 0) {
      Formula atom = Formula.atom(RandomProblems.ATOMS.get(random.nextInt(3)));
      return new Defined(atom, (w, i) -> w.letters().get(w.after(0, i)).holding().contains(atom));
    }
    Defined f = past(random, depth - 1);
    Defined g = past(random, random.nextInt(depth));
    return switch (random.nextInt(8)) {
      case 0 -> new Defined(Past.previously(f.formula), (w, i) -> i > 0 && f.at(w, i - 1));
      case 1 -> new Defined(Past.weaklyPreviously(f.formula), (w, i) -> i == 0 || f.at(w, i - 1));
      case 2 ->
          new Defined(
              Past.once(f.formula),
              (w, i) -> IntStream.rangeClosed(0, i).anyMatch(j -> f.at(w, j)));
      case 3 -> new Defined(Past.historically(f.formula), (w, i) -> f.between(w, 0, i));
      case 4 -> new Defined(Formula.not(f.formula), (w, i) -> !f.at(w, i));
      case 5 -> new Defined(Formula.iff(f.formula, g.formula), (w, i) -> f.at(w, i) == g.at(w, i));
      default ->
          new Defined(
              Past.since(f.formula, g.formula),
              (w, i) ->
                  IntStream.rangeClosed(0, i).anyMatch(j -> g.at(w, j) && f.between(w, j + 1, i)));
    };
  }

  /** The formula with a past formula for one or two atoms, wherever no count has a parameter. */
  private static Formula withPast(Formula formula, Random random) {
    Formula one = past(random, 1 + random.nextInt(2)).formula();
    Formula other = past(random, random.nextInt(3)).formula();
    return replace(formula, one, other);
  }

  private static Formula replace(Formula node, Formula forP, Formula forQ) {
    return switch (node.kind()) {
      case ATOM -> node.name().equals("p") ? forP : node.name().equals("q") ? forQ : node;
      case AT_MOST -> node.isParametric() ? node : node.mapChildren(c -> replace(c, forP, forQ));
      default -> node.mapChildren(child -> replace(child, forP, forQ));
    };
  }

  @Test
  void valuesOnLassosAreThoseOfTheDefinitions() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed * 7919L);
      Defined past = past(random, 1 + seed % 3);
      LassoWord word = new RandomFormulas(random, RandomProblems.ATOMS, List.of()).word();
      for (int position : new int[] {0, 1, 2, 5, 9, 22}) {
        assertEquals(
            past.at(word, position),
            LassoEvaluator.holds(Formula.next(position, past.formula()), word, Job.unlimited()),
            past.formula() + " at " + position + " of " + word);
      }
    }
  }

  @Test
  void aPositionBeforeTheFirstIsNotRemembered() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      RandomFormulas formulas = new RandomFormulas(random, RandomProblems.ATOMS, List.of());
      Formula formula = withPast(formulas.ltl(2), random);
      LassoWord word = formulas.word();
      List<LassoWord.Letter> longer = new ArrayList<>(word.letters());
      longer.add(0, formulas.word().letters().get(0));
      assertEquals(
          LassoEvaluator.holds(formula, word, Job.unlimited()),
          LassoEvaluator.holds(
              Past.afterFirstStep(formula),
              new LassoWord(longer, word.loopStart() + 1),
              Job.unlimited()),
          formula + " on " + word);
    }
  }

  @Test
  void modelCheckingAgreesWithTheValuesOfPlays() {
    RandomProblems.forSystems(
        200,
        (random, problems, arena) -> {
          Formula formula = withPast(problems.fixed(), random);
          Outcome outcome =
              Checks.check(arena, Specification.of(formula), PLAIN, RandomProblems.job());
          if (outcome.verdict().isYes()) {
            assertTrue(Replay.allShortPlaysSatisfy(arena, 6, formula), formula.toString());
          } else if (Objects.requireNonNull(outcome.trace()).lasso().loopDepth() == 0) {
            assertFalse(Replay.satisfies(outcome.trace(), 1, formula), formula.toString());
          }
          return outcome.verdict().isYes();
        });
  }

  @Test
  void aLongMemoryChangesNoAnswerAboutWords() {
    Formula distant = Formula.atom("r");
    for (int i = 0; i < 30; i++) {
      distant = Past.previously(distant);
    }
    Formula idle = Formula.or(distant, Formula.not(distant));
    RandomProblems.forSeeds(
        150,
        random -> {
          RandomFormulas formulas = new RandomFormulas(random, RandomProblems.ATOMS, List.of());
          Formula formula = withPast(Formula.and(formulas.ltl(3), formulas.ltl(2)), random);
          Outcome plain = Words.satisfiable(Specification.of(formula), PLAIN, RandomProblems.job());
          Outcome remembering =
              Words.satisfiable(
                  Specification.of(Formula.and(formula, idle)), PLAIN, RandomProblems.job());
          assertEquals(plain.verdict(), remembering.verdict(), formula.toString());
          assertTrue(
              remembering.trace() == null || Replay.satisfies(remembering.trace(), 1, formula));
          return plain.verdict().isNo();
        });
  }

  @Test
  void strategiesOfBothPlayersPassVerifyAndOptimaAreLeast() {
    RandomProblems.forSeeds(
        240,
        random -> {
          boolean onArena = random.nextBoolean();
          RandomProblems problems =
              onArena ? RandomProblems.onArenas(random) : RandomProblems.overLetters(random);
          Arena arena = problems.arena(0.6);
          Formula formula =
              withPast(random.nextBoolean() ? problems.fixed() : problems.growing("x"), random);
          Specification specification =
              Specification.of(formula)
                  .withSignals(
                      onArena
                          ? Signals.NONE
                          : new Signals(List.of("p"), List.of("q", "r"), random.nextBoolean()));
          Request request =
              Request.of(Valuation.EMPTY, formula.isParametric() ? Objective.MIN_MAX : null);
          Outcome outcome = solve(onArena ? arena : null, specification, request);
          if (outcome.strategy() == null || outcome.valuation() == null) {
            return false;
          }
          Request found = Request.of(outcome.valuation(), null);
          assertEquals(
              Verdict.HOLDS,
              Checks.verify(outcome.strategy(), specification, found, RandomProblems.job())
                  .verdict(),
              formula.toString());
          if (outcome.optimum() != null && outcome.optimum().high() > 0) {
            Request less =
                Request.of(Valuation.EMPTY.with("x", outcome.optimum().high() - 1), null);
            assertFalse(solve(onArena ? arena : null, specification, less).verdict().isYes());
          }
          return true;
        });
  }

  private static Outcome solve(
      @Nullable Arena arena, Specification specification, Request request) {
    return arena == null
        ? Games.solve(null, specification, request, RandomProblems.job())
        : Games.solve(arena, specification, request, RandomProblems.job());
  }
}
