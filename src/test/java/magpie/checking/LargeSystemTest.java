package magpie.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Set;
import magpie.checking.systems.TransitionSystem;
import magpie.formats.arena.ArenaReader;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.problems.goals.Goal;
import magpie.support.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeSystemTest {
  private static final int RING = 60_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void responsesHaveTheirOwnBoundsOnAnyNumberOfThreads(int threads) {
    Map<Integer, String> labels = Map.of(0, ": a", 10, ": b", 500, ": c");
    StringBuilder ring = new StringBuilder();
    for (int vertex = 0; vertex < RING; vertex++) {
      ring.append("state v" + vertex + labels.getOrDefault(vertex, "") + "\n");
      ring.append("v" + vertex + " -> v" + (vertex + 1) % RING + "\n");
    }
    Arena arena = ArenaReader.read(SourceText.of("ring", ring.toString()));
    Specification responses =
        SpecificationReader.read(
            SourceText.of("responses", "G(a -> F<=x b) & G(b -> F<=y c) & G(c -> F<=z a)"),
            Set.copyOf(arena.propositions()));
    Checker checker =
        new ModelChecker(TransitionSystem.of(arena), Job.unlimited().withThreads(threads));
    assertEquals(
        new Valuation(Map.of("x", 10L, "y", 490L, "z", RING - 500L)),
        checker.leastValuationIfHolds(
            Goal.ofGame(arena, responses, Valuation.EMPTY).formulaAt(Valuation.EMPTY)));
  }
}
