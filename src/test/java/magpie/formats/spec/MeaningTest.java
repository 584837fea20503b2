package magpie.formats.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.Set;
import magpie.formats.arena.ArenaReader;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.problems.Words;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ranges, a model's numbers, its actions and its several starts mean to each question. */
class MeaningTest {
  private static final Request PLAIN = Request.of(Valuation.EMPTY, null);

  private static final Arena COUNTER =
      ArenaReader.read(
          SourceText.of(
              "counter.prism",
              """
              mdp
              const int N = 3;
              module m
                x : [0..N];
                [up] x < N -> (x'=x+1);
                [reset] x = N -> (x'=0);
              endmodule
              init x >= 2 endinit
              """));

  private static Specification read(String text) {
    return SpecificationReader.read(SourceText.of("f", text), Set.of());
  }

  private static Outcome synthesise(String text) {
    return Games.solve(null, read(text), PLAIN, Job.unlimited());
  }

  private static Verdict check(String text) {
    Specification specification =
        SpecificationReader.read(SourceText.of("f", text), Context.of(COUNTER));
    return Checks.check(COUNTER, specification, PLAIN, Job.unlimited()).verdict();
  }

  @ParameterizedTest
  @CsvSource({
    "inputs v : 0..2 guarantee G(v <= 2), REALIZABLE",
    "outputs v : 0..2 guarantee F(v > 2), UNREALIZABLE",
    "outputs v : 0..2 assume G(v < 3) guarantee false, UNREALIZABLE",
    "inputs a outputs v : 0..2 assume G(v < 3) & G F<=y a guarantee false, UNREALIZABLE",
    "inputs u : 0..2 outputs v : 0..2 assume G F<=y u = 2 guarantee G(v = u) & G F<=x v > 1, REALIZABLE"
  })
  void neitherPlayerLeavesARange(String text, Verdict verdict) {
    assertEquals(verdict, synthesise(text).verdict());
  }

  @Test
  void noWordLeavesARange() {
    for (String side : Set.of("inputs", "outputs")) {
      Specification above = read(side + " v : 0..2 guarantee F(v > 2)");
      assertEquals(
          Verdict.UNSATISFIABLE, Words.satisfiable(above, PLAIN, Job.unlimited()).verdict());
      Specification within = read(side + " v : 0..2 guarantee G(v <= 2)");
      assertEquals(
          Verdict.HOLDS, Words.implies(read("true"), within, PLAIN, Job.unlimited()).verdict());
      Specification wider = read(side + " v : 0..3 guarantee true");
      assertThrows(InputError.class, () -> Words.implies(wider, within, PLAIN, Job.unlimited()));
    }
  }

  @Test
  void aConclusionMaySpeakOfThePremisesNumbers() {
    Specification premise = read("outputs v : 1..3 guarantee G(v != 1)");
    Specification conclusion =
        SpecificationReader.read(
            SourceText.of("g", "G(2 <= v <= 3)"), Context.of(premise.signals()));
    assertEquals(
        Verdict.HOLDS, Words.implies(premise, conclusion, PLAIN, Job.unlimited()).verdict());
  }

  @Test
  void aControllerThatLeavesARangeFailsItsCheck() {
    Strategy three =
        Objects.requireNonNull(synthesise("outputs v : 0..3 guarantee G(v = 3)").strategy());
    Specification narrower = read("outputs v : 0..2 guarantee true");
    assertEquals(
        Verdict.VIOLATED, Checks.verify(three, narrower, PLAIN, Job.unlimited()).verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x > N/2 & N/2 > 1 & G(0 <= x <= max(N, 1)); HOLDS
          x = N; VIOLATED
          forall i in 0..N-1: G(x = i -> X x = i + 1); HOLDS
          G(after(reset) <-> x = 0); HOLDS
          G F<=N@steps x = 0; HOLDS
          G F<=N-1@steps x = 0; VIOLATED
          !Y true & H x >= 2 & !after(up); HOLDS
          X Y x >= 2 & E(!Y true & X Y x >= 2); HOLDS
          G(x = 1 -> x != 2 S x = 0); HOLDS
          """)
  void aModelIsReadFromEachOfItsStarts(String text, Verdict verdict) {
    assertEquals(verdict, check(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G after(rest); did you mean 'reset'
          G y > 0; did you mean
          G x' > 0; only a signal has a next value
          AG EF O x = 0; inside a path quantifier
          """)
  void whatAModelLacksIsNamed(String text, String words) {
    String message = String.valueOf(assertThrows(InputError.class, () -> check(text)).getMessage());
    assertTrue(message.startsWith("f:1:") && message.contains(words), message);
  }
}
