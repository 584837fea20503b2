package magpie.parity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import magpie.support.Job;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AlgorithmsTest {
  private static final int NEVER_SORTS = 1 << 30;

  private static Zielonka zielonka(ParityGame game, int patience, Job job) {
    return new Zielonka(game, game.graph().reversed(), patience, job);
  }

  private static TangleLearning tangles(ParityGame game) {
    return new TangleLearning(game, game.graph().reversed(), Job.unlimited());
  }

  private static void assertChecks(ParityGame game, Solution solution) {
    assertEquals(Optional.empty(), SolutionChecker.fault(game, solution, Job.unlimited()));
  }

  private static void assertAgreesWithPlain(ParityGame game, Solution solution) {
    Solution plain = finish(zielonka(game, NEVER_SORTS, Job.unlimited())::step);
    assertChecks(game, plain);
    assertChecks(game, solution);
    assertArrayEquals(plain.winners(), solution.winners());
  }

  @Property(tries = 3000, seed = "4")
  void sortingIntoComponentsChangesNoWinner(@ForAll long seed) {
    Random random = new Random(seed);
    ParityGame game = RandomGames.any(random, 150);
    assertAgreesWithPlain(game, finish(zielonka(game, random.nextInt(2), Job.unlimited())::step));
  }

  @Property(tries = 3000, seed = "5")
  void tangleLearningChangesNoWinner(@ForAll long seed) {
    ParityGame game = RandomGames.any(new Random(seed), 150);
    assertAgreesWithPlain(game, finish(tangles(game)::step));
  }

  @Test
  void zielonkaGoesOnAloneOnceTheTanglesOutgrowTheirRoom() {
    ParityGame game = HardGames.core(5);
    Zielonka zielonka = zielonka(game, ParitySolver.PATIENCE, Job.unlimited());
    assertNull(ParitySolver.race(zielonka, tangles(game), 0));
    assertAgreesWithPlain(game, finish(zielonka::step));
  }

  static Stream<Arguments> hardGames() {
    return Stream.of(
        Arguments.of("cycles in a row", HardGames.cyclesInARow(5000), 100),
        Arguments.of("islands", HardGames.islands(5000), 100),
        Arguments.of("ladder", HardGames.ladder(100), 1000));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hardGames")
  void hardFamilyTakesFewPassesWherePlainZielonkaStalls(String name, ParityGame game, long passes) {
    long units = passes * (game.graph().vertices() + game.graph().edges());
    assertNull(
        Job.unlimited().attempt(5 * units, job -> finish(zielonka(game, NEVER_SORTS, job)::step)));
    Solution solution = Job.unlimited().attempt(units, job -> ParitySolver.solve(game, job));
    assertNotNull(solution, name);
    assertChecks(game, solution);
    assertArrayEquals(solution.strategy(), ParitySolver.solve(game, Job.unlimited()).strategy());
  }

  private static Solution finish(Supplier<Solution> step) {
    return Stream.generate(step).filter(Objects::nonNull).findFirst().orElseThrow();
  }
}
