package magpie.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import magpie.checking.bounds.TimedViolations;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.support.Bisection;
import magpie.support.Costs;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;

class ModelCheckerTest {
  private static Checker checker(Arena arena) {
    return new ModelChecker(TransitionSystem.of(arena), RandomProblems.job());
  }

  private static Checker plainChecker(Arena arena) {
    return new ModelChecker(TransitionSystem.of(arena), RandomProblems.job(Shortcut.values()));
  }

  @Test
  void fixedBoundsAgreeWithTheDefinitions() {
    RandomProblems.forSystems(
        400,
        (random, problems, arena) -> {
          Formula formula = random.nextBoolean() ? problems.fixed() : Formula.not(problems.fixed());
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          boolean holds = checker(arena).holds(formula);
          assertEquals(plainChecker(arena).holds(formula), holds, problem);
          Trace trace = checker(arena).counterexample(formula);
          assertEquals(holds, trace == null, problem);
          assertTrue(
              trace == null
                  ? Replay.allShortPlaysSatisfy(arena, 5, formula)
                  : !Replay.satisfies(trace, 1, formula),
              problem);
          return holds;
        });
  }

  @Test
  void valuationIsLeastAndBalanced() {
    RandomProblems.forSystems(
        800,
        (random, problems, arena) -> {
          Formula formula = problems.growing("x", "z");
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          Checker plain = plainChecker(arena);
          Valuation least = checker(arena).leastValuation(formula);
          assertEquals(plain.holds(formula), least != null, problem);
          if (least == null) {
            return false;
          }
          assertTrue(plain.holds(Parameters.fix(formula, least.values())), problem);
          long largest = 0;
          for (String name : least.values().keySet()) {
            long value = least.get(name);
            assertFalse(
                value > 0
                    && plain.holds(Parameters.fix(formula, least.with(name, value - 1).values())),
                problem);
            largest = Math.max(largest, value);
          }
          assertFalse(largest > 0 && plain.holds(Replay.at(formula, largest - 1)), problem);
          return largest > 0;
        });
  }

  @Test
  void counterexamplePumpedPastEachBoundViolatesIt() {
    RandomProblems.forSystems(
        800,
        (random, problems, arena) -> {
          Formula formula = problems.growing("x", "z");
          Trace trace =
              random.nextBoolean()
                  ? checker(arena).counterexample(formula)
                  : new PathSearch(TransitionSystem.of(arena), RandomProblems.job())
                      .find(Formula.not(formula));
          assertEquals(checker(arena).holds(formula), trace == null);
          for (int bound : new int[] {0, 1, 3, 12}) {
            assertFalse(
                trace != null && Replay.satisfies(trace, bound + 1, Replay.at(formula, bound)),
                () -> RandomProblems.describe(arena, formula));
          }
          return trace != null;
        });
  }

  @Test
  void largeBoundsAreDecidedAsIfCounted() {
    RandomProblems.forSystems(
        400,
        (random, problems, cheap) -> {
          Arena arena = RandomProblems.scaled(cheap, 20);
          Formula small =
              switch (random.nextInt(3)) {
                case 0 -> problems.fixed();
                case 1 -> problems.growing("x");
                default -> Formula.implies(problems.fixed(), problems.growing("x"));
              };
          Formula large =
              small.rewrite(
                  node ->
                      node.is(Kind.AT_MOST)
                              && !Parameters.isFree(node)
                              && node.child(0).is(Kind.COST)
                          ? Formula.atMost(node.child(0), 40 * node.number() + random.nextInt(40))
                          : node);
          Formula formula = random.nextBoolean() ? large : Formula.not(large);
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          assertEquals(plainChecker(arena).holds(formula), checker(arena).holds(formula), problem);
          if (Parameters.shrinking(formula).isEmpty()) {
            assertEquals(
                plainChecker(arena).leastValuation(formula),
                checker(arena).leastValuation(formula),
                problem);
          }
          Trace trace = formula.isParametric() ? null : checker(arena).counterexample(formula);
          assertFalse(
              trace != null
                  && Replay.satisfies(trace, (int) Enclosure.largeBound(formula) + 1, formula),
              problem);
          return Enclosure.largeBound(formula) > 0;
        });
  }

  @Test
  void oneWatchAgreesWithCounting() {
    RandomProblems.forSystems(
        1000,
        (random, problems, arena) -> {
          Formula growing = problems.growing("x");
          Formula formula = random.nextBoolean() ? growing : Formula.not(growing);
          TimedViolations violations =
              TimedViolations.of(TransitionSystem.of(arena), formula, RandomProblems.job());
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          for (int bound = 0; violations != null && bound < 8; bound += 1 + bound) {
            Formula fixed = Replay.at(formula, bound);
            assertEquals(plainChecker(arena).holds(fixed), !violations.exist(bound), problem);
            assertFalse(
                violations.exist(bound) && Replay.satisfies(violations.example(bound), 1, fixed),
                problem);
          }
          return violations != null;
        });
  }

  @Test
  void assumptionsWithBoundsAreQuantifiedBeforeTheGuarantee() {
    RandomProblems.forSystems(
        500,
        (random, problems, arena) -> {
          Formula assumption = problems.growing("a");
          Formula guarantee = problems.growing("x");
          Formula formula = Formula.implies(assumption, guarantee);
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          Trace trace = checker(arena).counterexample(formula);
          if (trace == null) {
            assertTrue(
                plainChecker(arena).holds(Formula.implies(Replay.at(assumption, 7), guarantee)),
                problem);
            return false;
          }
          long enough =
              Bisection.least(0, value -> Replay.satisfies(trace, 6, Replay.at(assumption, value)));
          assertTrue(enough <= Costs.LARGEST, problem);
          assertTrue(Replay.satisfies(trace, 16, Replay.at(assumption, 2 * enough + 30)), problem);
          assertFalse(Replay.satisfies(trace, 16, Replay.at(guarantee, 15)), problem);
          return assumption.isParametric() && guarantee.isParametric();
        });
  }

  @Test
  void quantifiersAgreeWithCheckingFromEachVertex() {
    RandomProblems.forSystems(
        200,
        (random, problems, arena) -> {
          Formula path = problems.growing("x");
          boolean some = random.nextBoolean();
          Formula formula =
              Formula.forall(Formula.always(some ? Formula.exists(path) : Formula.forall(path)));
          Predicate<Formula> everywhere =
              linear ->
                  IntStream.range(0, arena.graph().vertices())
                      .mapToObj(
                          vertex -> plainChecker(RandomProblems.with(arena, vertex, arena.costs())))
                      .allMatch(
                          plain -> some ? !plain.holds(Formula.not(linear)) : plain.holds(linear));
          Supplier<String> problem = () -> RandomProblems.describe(arena, formula);
          Valuation least = new CtlStarChecker(arena, RandomProblems.job()).leastValuation(formula);
          long value = least == null ? 10 : least.values().getOrDefault("x", 0L);
          assertEquals(least != null, everywhere.test(Replay.at(path, value)), problem);
          assertFalse(value > 0 && everywhere.test(Replay.at(path, value - 1)), problem);
          return least != null;
        });
  }
}
