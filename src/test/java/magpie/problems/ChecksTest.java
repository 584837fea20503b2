package magpie.problems;

import static magpie.problems.Texts.PLAIN;
import static magpie.problems.Texts.check;
import static magpie.problems.Texts.specification;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import magpie.checking.Replay;
import magpie.formats.arena.ArenaReader;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.optimisation.Interval;
import magpie.optimisation.Objective;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

class ChecksTest {
  /** Waiting is cheap, and leaving dear. */
  private static final String SLOW_EXIT =
      """
      state a: p
      state b: p
      state c: q
      a -> a 1
      a -> b 1000000000000
      b -> c 7
      c -> c 1
      """;

  private static Request optimised() {
    return Request.of(Valuation.EMPTY, Objective.FITTING);
  }

  @Test
  void greatestBoundIsNotCountedTo() {
    assertEquals(
        new Interval(1_000_000_000_006L, 1_000_000_000_006L),
        check(SLOW_EXIT, "G<=y p", optimised()).optimum());
  }

  @Test
  void leastBoundUnderAnAssumptionIsNotCountedTo() {
    String arena =
        "state a: p\nstate b\nstate c: q\nstate d\na -> b 1000000000000\nb -> c 7\nb -> d 1\nc -> a 1\nd -> d 1";
    assertEquals(
        Valuation.EMPTY.with("x", 1_000_000_000_007L),
        check(arena, "assume G F p guarantee G(p -> F<=x q)", optimised()).valuation());
  }

  @Test
  void leastBoundUnderALargeFixedAssumptionCountsOnlyThat() {
    String arena =
        "state a: p\nstate b: r\nstate c: q\na -> a 1\na -> b 1\nb -> c 1000000000000\nc -> c 1";
    assertEquals(
        new Interval(1_000_000_002_000L, 1_000_000_002_000L),
        check(arena, "assume F<=2000 r guarantee G(p -> F<=x q)", optimised()).optimum());
  }

  @Test
  void counterexampleToAHugeFixedBoundKeepsItsLoop() {
    Outcome outcome = check(SLOW_EXIT, "F q -> F<=5000000000000 q", PLAIN);
    assertEquals(1, Objects.requireNonNull(outcome.trace()).lasso().loopDepth());
    assertEquals(
        List.of("because of the fixed bounds, take k to be at least 5000000000000"),
        outcome.notes());
  }

  @Test
  void boundAboveTheLargestIsNotStated() {
    String arena =
        "state a\nstate b\nstate c: q\na -> b 4611686018427387904\nb -> c 4611686018427387904\nc -> c 1";
    Outcome outcome = check(arena, "F<=x q", PLAIN);
    assertEquals(Verdict.HOLDS, outcome.verdict());
    assertNull(outcome.valuation());
  }

  @Test
  void pumpingOneCostThatResetsTheOtherNeedsNestedLoops() {
    // Energy is spent only through b, and each return to b ends a wait that must be long in time.
    String arena =
        "costs time energy\nstate a\nstate b: p\nstate c: q\na -> a 1 0\na -> b 0 0\nb -> a 0 1\nb -> c 0 0\nc -> c 1 1";
    String text = "assume F q guarantee F<=x@energy q | F(!p & !q & kappa@energy & F<=x@time p)";
    Trace trace = Objects.requireNonNull(check(arena, text, PLAIN).trace());
    assertEquals(2, trace.lasso().loopDepth());
    assertFalse(Replay.satisfies(trace, 6, Replay.at(specification(text).formula(), 5)));
  }

  @Test
  void freeCycleDoesNotDelayALateRequest() {
    String arena = "state a: p\nstate b\nstate c: q\na -> b 2\nb -> b 0\nb -> c 3\nc -> a 1";
    assertEquals(Valuation.EMPTY.with("x", 5), check(arena, "F G(p -> F<=x q)", PLAIN).valuation());
    assertEquals(Verdict.VIOLATED, check(arena, "G(p -> F<=x q)", PLAIN).verdict());
  }

  @Test
  void optimumUnderAFreeAssumptionIsRefused() {
    InputError error =
        assertThrows(
            InputError.class, () -> check(SLOW_EXIT, "assume F_p q guarantee F_p q", optimised()));
    assertTrue(String.valueOf(error.getMessage()).contains("--bound"));
  }

  @Test
  void searchThatIsCutShortReportsWhatItHasProved() {
    Job job = Job.unlimited();
    Request request =
        new Request(Valuation.EMPTY, Objective.FITTING, false, null, null, soFar -> job.cancel());
    Arena arena =
        ArenaReader.read(SourceText.of("arena", "state a\nstate b: q\na -> b 9\nb -> b 1"));
    Outcome outcome = Checks.check(arena, specification("F<=x q"), request, job);
    assertEquals(Verdict.UNKNOWN, outcome.verdict());
    assertEquals(new Interval(0, 9), outcome.optimum());
    assertEquals(Valuation.EMPTY.with("x", 9), outcome.valuation());
  }
}
