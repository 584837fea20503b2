package magpie.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import magpie.checking.Replay;
import magpie.logic.Formula;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.problems.goals.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A formula of one line takes little work, however deep it nests and however large its numbers. */
class SmallInputsTest {
  private static final String BILLION = "1000000000";
  private static final int DEPTH = 30;

  /** The inner formula stands for the dots, and a random atom for the at sign. */
  private static final String NESTINGS =
      """
      !(..), X(..), F(..), G(..), F(@ & X(..)), G(@ | X(..)), G F(..), G(@ | F(..)), @ U (..),
      (..) U @, @ R (..), (..) R @, @ W (..), (..) W @, @ M (..), (..) M @, @ & (..), @ | (..),
      @ -> (..), (..) -> @, @ <-> (..), @ xor (..), X @ <-> (..), F @ <-> (..), F<=2 (..), G<=2 (..),
      F<=x (..), G<=y (..), F>2 (..), G>2 (..), G>x (..), F>y (..), @ U<=2 (..), (..) U<=2 @,
      @ U<=x (..), (..) R<=2 @, F[1:2] (..), G[1:2] (..), X[2] (..), <@> (..), [@] (..), <@*> (..),
      [@*] (..), <(a + b;b)> (..), [(tt + tt;tt)] (..), <(a? + b?)> (..), <(tt;tt)*> (..),
      [(tt;tt)*] (..), <(..)?> @, [(..)?] @, <((..)?;tt)*> @, <(tt;tt)*><=x (..), F[#@ <= 2] (..),
      Y(..), Z(..), O(..), H(..), @ S (..), (..) S @
      """;

  private static final String NESTED_EXPRESSIONS =
      "(..)*, (..);@, (..)+@, ((..)+@);@, ((..);@)*, ((..)*+@?)";

  private static final String NUMBERS =
      """
      X[N] a, X[N] !a, X[N] (a & X b), G X[N] a, F X[N] b, G(a -> X[N] b), X[N] a & X[N] X !a,
      F[N..] a, G[N..] a, F[0..N] a, G[0..N] a, F[N..N] a, F[N..2N] a, G[N..2N] a, F[3..N] b,
      F<=N a, G<=N a, F>N a, G>N a, a U<=N b, a U>N b, a R<=N b, a R>N b, G(a -> F<=N b),
      G(a -> G<=N !b), G(a -> F>N b), F G<=N a, G F<=N a, F<=N G a, G<=N F<=N a, G<=N !a & F a,
      F>N a & F G !a, G<=N !a & F<=x a, F<=65 a | F<=N (b & X b), (G<=N !b) <-> a, <a*><=N b,
      [a*]<=N b, <(tt;tt)*><=N b, [(tt;tt)*]<=N a, F[#a <= N] b, F[#a >= N] b, F[#a = N] b,
      F[#a != N] b, G[#a <= N] b, G[#a >= N] b, G[#a = N] b, F[N*#a <= 5] b, F[N*#a >= N] b,
      F[#a >= N & #b >= N] b, F[#a >= N & #b <= 5] b, F[#a >= N | #b >= N] b, F[#(X a) > N] b,
      F[#(X a) <= N] b, F[#(X a) = N] b, F[#(X a) > N] b & F G !a, F[#kappa > N] b,
      F[#(F<=N a) > 3] b, F[N*#a <= x] b
      """;

  /** Each has one play, so the formula's value on it is the answer of every question. */
  private static final List<String> ARENAS =
      List.of(
          "props a b\nsystem u\nenv v: a\nu -> v 66\nv -> v 1\n",
          "system u: a\nenv v: b\nu -> v 1\nv -> u 1\n");

  private static final Signals SIGNALS = new Signals(List.of("a"), List.of("b"), false);
  private static final Request VERDICT =
      new Request(Valuation.EMPTY, null, true, null, null, none -> {});

  private static List<String> listed(String templates) {
    return List.of(templates.strip().split(",\\s+", -1));
  }

  private static String nested(String template, Random random) {
    String text = "a";
    for (int level = 0; level < DEPTH; level++) {
      text = template.replace("@", random.nextBoolean() ? "a" : "b").replace("..", text);
    }
    return text;
  }

  static List<String> formulas() {
    Random random = new Random(DEPTH);
    List<String> formulas = new ArrayList<>();
    listed(NESTINGS).forEach(template -> formulas.add(nested(template, random)));
    listed(NESTED_EXPRESSIONS)
        .forEach(template -> formulas.add("<" + nested(template, random) + "> b"));
    formulas.add("F[#(" + nested("@ <-> (..)", random) + ") >= 2] b");
    formulas.add("F[#(" + nested("X @ <-> (..)", random) + ") >= 2] b");
    listed(NUMBERS).forEach(template -> formulas.add(template.replace("N", BILLION)));
    return formulas;
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void everyQuestionIsAnsweredWithLittleWork(String text) {
    Specification specification = Texts.specification(text);
    boolean satisfiable =
        Texts.quickly(job -> Words.satisfiable(specification, VERDICT, job)).verdict().isYes();
    for (String arena : ARENAS) {
      boolean holds = Texts.check(arena, text, VERDICT).verdict().isYes();
      assertEquals(holds, Texts.solve(arena, text, VERDICT).verdict().isYes(), arena);
      if (!specification.formula().isParametric()) {
        Formula formula = Goal.ofGame(Texts.arena(arena), specification, Valuation.EMPTY).formula();
        assertEquals(holds, Replay.allShortPlaysSatisfy(Texts.arena(arena), 2, formula), arena);
      }
    }
    Outcome synthesised =
        Texts.quickly(job -> Games.solve(null, specification.withSignals(SIGNALS), VERDICT, job));
    assertTrue(satisfiable || synthesised.verdict().isNo());
  }

  @Test
  void witnessOfALargeCountRepeatsALoop() {
    for (String counted : List.of("a", "(X a)")) {
      String text = "F[#" + counted + " > N] b & F G !a";
      Outcome outcome = satisfiable(text.replace("N", BILLION));
      Trace witness = Objects.requireNonNull(outcome.trace());
      assertEquals(1, witness.lasso().loopDepth());
      assertTrue(
          Replay.satisfies(witness, 51, Texts.specification(text.replace("N", "50")).formula()));
    }
  }

  @Test
  void freeBoundMayExceedALargeOne() {
    Outcome outcome = satisfiable("G<=" + BILLION + " !a & F<=x a");
    long value = Objects.requireNonNull(outcome.valuation()).get("x");
    long steps =
        Lasso.length(
            Objects.requireNonNull(outcome.trace()).lasso().prefix(), Long.parseLong(BILLION) + 1);
    assertTrue(Long.parseLong(BILLION) < steps && steps <= value, steps + " steps, " + value);
  }

  @Test
  void controllerThatWouldCountToABillionIsLeftOutWithANote() {
    String arena = "system u\nsystem v: a\nu -> u\nu -> v\nv -> v\n";
    Outcome outcome = Texts.solve(arena, "G<=" + BILLION + " !a & F a", Texts.PLAIN);
    assertEquals(Verdict.REALIZABLE, outcome.verdict());
    assertNull(outcome.strategy());
    assertEquals(1, outcome.notes().size());
  }

  private static Outcome satisfiable(String text) {
    return Texts.quickly(job -> Words.satisfiable(Texts.specification(text), Texts.PLAIN, job));
  }
}
