package magpie.formats.prism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import magpie.api.Arena;
import magpie.api.Magpie;
import magpie.api.Magpie.Objective;
import magpie.api.Model;
import magpie.api.Result;
import magpie.api.Result.Verdict;
import magpie.api.Specification;
import magpie.formats.results.Description;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models in {@code models}. The counts are those of PRISM-games 3.2.1. */
class CaseStudiesTest {
  private static Path file(String name) {
    return Path.of("models", name);
  }

  @ParameterizedTest
  @CsvSource({"warehouse, 1183, 2668, 2800", "lift, 128, 416, 416", "retransmission, 54, 69, 87"})
  void eachFitsAPageAndHasItsSize(String name, int states, int choices, int transitions)
      throws IOException {
    String text = Files.readString(file(name + ".prism"));
    assertTrue(text.lines().count() < 60);
    Map<String, String> constants = text.contains("LOSSES") ? Map.of("LOSSES", "2") : Map.of();
    Description size =
        Description.of(
            Models.read(text.replace('~', ' '), new ModelSettings(constants, List.of(), 1)));
    assertEquals(
        List.of(states, choices, transitions),
        List.of(size.states(), size.choices(), size.transitions()));
  }

  /** The far shelf takes 14 moves, loading, unloading, and three charges of 3 to win back 14. */
  @Test
  void theRobotDeliversWithin25() {
    Arena arena = Model.read(file("warehouse.prism")).arena();
    Specification specification = Specification.read(file("warehouse.spec"), arena);
    Magpie optimiser = new Magpie().withObjective(Objective.MIN_MAX);
    Result best = optimiser.solve(arena, specification);
    assertEquals(25, best.optimum().orElseThrow());
    Result verified =
        new Magpie().withBound("x", 25).verify(best.strategy().orElseThrow(), specification);
    assertEquals(Verdict.HOLDS, verified.verdict());
  }

  /** A round with a stop at every floor takes 3 * 4 + 3 * 3 + 4 * 6 = 45 seconds. */
  @Test
  void theLiftTradesTheLobbyAgainstTheOtherFloors() {
    assertEquals(
        List.of(Map.of("x", 33L, "z", 65L), Map.of("x", 39L, "z", 58L), Map.of("x", 45L, "z", 45L)),
        front(Model.read(file("lift.prism")).arena(), "lift.spec"));
  }

  /** Three frames and two repetitions make five attempts, of which any number may be boosted. */
  @Test
  void theSensorTradesTimeAgainstEnergy() {
    Arena arena =
        Model.read(file("retransmission.prism")).withConstant("LOSSES", 2).withScale(10).arena();
    List<Map<String, Long>> front = front(arena, "retransmission.spec");
    assertEquals(6, front.size());
    for (int boosted = 0; boosted <= 5; boosted++) {
      assertEquals(Map.of("e", 25L + 7 * boosted, "t", 250L - 10 * boosted), front.get(boosted));
    }
  }

  private static List<Map<String, Long>> front(Arena arena, String specification) {
    Result result =
        new Magpie()
            .withObjective(Objective.PARETO)
            .solve(arena, Specification.read(file(specification), arena));
    return result.front().stream().map(Result::valuation).toList();
  }
}
