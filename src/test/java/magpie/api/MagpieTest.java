package magpie.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import magpie.api.Magpie.Objective;
import magpie.api.Result.Verdict;
import org.junit.jupiter.api.Test;

class MagpieTest {
  private static final Arena COURIER = Arena.read(Path.of("arenas/courier.arena"));
  private static final Specification DELIVERY = Specification.read(Path.of("specs/courier.spec"));

  private static void assertRefused(String words, Runnable call) {
    String message = String.valueOf(assertThrows(InputException.class, call::run).getMessage());
    assertTrue(message.contains(words), message);
  }

  @Test
  void optimumWinsAndTheValueBelowLoses() {
    Magpie magpie = new Magpie();
    Result best = magpie.withObjective(Objective.MIN_MAX).solve(COURIER, DELIVERY);
    assertEquals(7, best.optimum().orElseThrow());
    Result checked = magpie.verify(best.strategy().orElseThrow(), DELIVERY);
    assertEquals("HOLDS with x = 7", checked.toString());

    Result lost = magpie.withBound("x", 6).solve(COURIER, DELIVERY);
    assertEquals(Verdict.UNREALIZABLE, lost.verdict());
    assertTrue(lost.strategy().orElseThrow().isCounterStrategy());
    assertEquals(Verdict.HOLDS, magpie.verify(lost.strategy().orElseThrow(), DELIVERY).verdict());
  }

  @Test
  void verdictAloneComesWithoutStrategyAndValuation() {
    Result result = new Magpie().withVerdictOnly().solve(COURIER, DELIVERY);
    assertEquals("REALIZABLE", result.toString());
    assertTrue(result.strategy().isEmpty());
    assertTrue(result.optimum().isEmpty());
  }

  @Test
  void optimumIsUnboundedWhereEveryValueWins() {
    Arena calm = Arena.builder().system("v", "p").edge("v", "v").build();
    Result result =
        new Magpie().withObjective(Objective.MAX_MIN).check(calm, Specification.parse("G<=y p"));
    assertEquals(Result.UNBOUNDED, result.optimum().orElseThrow());
  }

  @Test
  void counterexampleIsAPathFromTheStart() {
    Result result = new Magpie().check(COURIER, DELIVERY);
    assertEquals(Verdict.VIOLATED, result.verdict());
    Result.Lasso<Arena.Edge> lasso = result.counterexample(3).orElseThrow();
    String at = "dock";
    for (Arena.Edge edge :
        Stream.concat(lasso.prefix().stream(), lasso.cycle().stream()).toList()) {
      assertEquals(at, edge.source());
      at = edge.target();
    }
    assertEquals(lasso.cycle().get(0).source(), at);
    assertTrue(result.word(3).isEmpty());
  }

  @Test
  void answersQuestionsAboutFormulasAlone() {
    Magpie magpie = new Magpie();
    Result witness = magpie.satisfiable(Specification.parse("G(a & !b)"));
    assertEquals(Set.of(Set.of("a")), Set.copyOf(witness.word(0).orElseThrow().cycle()));
    Specification prompt = Specification.parse("F_p p");
    Specification eventual = Specification.parse("F p");
    assertEquals(Verdict.HOLDS, magpie.implies(prompt, eventual).verdict());
    assertEquals(Verdict.VIOLATED, magpie.implies(eventual, prompt).verdict());
  }

  @Test
  void conclusionKnowsTheNumbersOfThePremise() {
    Specification premise = Specification.parse("outputs floor : 0..3  guarantee G(floor = 1)");
    Specification alone = Specification.parse("F<=x floor = 1");
    Magpie magpie = new Magpie();
    assertEquals(Verdict.HOLDS, magpie.implies(premise, alone).verdict());
    assertEquals(Verdict.HOLDS, magpie.sweep("x", 0, 0).implies(premise, alone).get(0L).verdict());
    assertEquals(
        Verdict.HOLDS,
        magpie.implies(premise, Specification.parse("G(floor < 2)", premise)).verdict());
  }

  @Test
  void mooreMachineCannotEchoItsInput() {
    Specification echo =
        Specification.builder().inputs("i").outputs("o").guarantee("G(i <-> o)").build();
    assertEquals(Verdict.REALIZABLE, new Magpie().synthesise(echo).verdict());
    assertEquals(Verdict.UNREALIZABLE, new Magpie().synthesiseMoore(echo).verdict());
  }

  @Test
  void stepsOverSignalsCostWhatTheBuilderDeclares() {
    Specification dear =
        Specification.builder()
            .outputs("g")
            .cost("energy", "2*g + 3")
            .guarantee("!g & F<=x g")
            .build();
    assertEquals(
        3, new Magpie().withObjective(Objective.MIN_MAX).synthesise(dear).optimum().orElseThrow());
  }

  @Test
  void readsTlsfWithItsOwnParametersOrOthers() {
    Path file = Path.of("specs/arbiter.tlsf");
    Magpie magpie = new Magpie().withObjective(Objective.MIN_MAX);
    assertEquals(2, magpie.synthesise(Specification.read(file)).optimum().orElseThrow());
    Specification two = Specification.readTlsf(file, Map.of("n", 2L));
    Strategy strategy = magpie.synthesise(two).strategy().orElseThrow();
    assertEquals(Map.of("x", 1L), new Magpie().verify(strategy, two).valuation());
    assertRefused(
        "not a TLSF file", () -> Specification.readTlsf(Path.of("specs/arbiter.spec"), Map.of()));
  }

  @Test
  void propositionOfTheArenaIsAnAtom() {
    Arena arena = Arena.builder().system("v", "GO", "X").edge("v", "v").build();
    assertEquals(Verdict.HOLDS, new Magpie().check(arena, Specification.parse("G GO")).verdict());
    assertEquals(
        Verdict.HOLDS, new Magpie().check(arena, Specification.parse("G X", "X")).verdict());
  }

  @Test
  void builderTakesAnyNameAsText() {
    String name = "a \"b\" -> c # start";
    Arena arena =
        Arena.builder("my cost")
            .system("system")
            .system(name, "p: q")
            .propositions("never")
            .start(name)
            .edge(name, "system", "go // on", 5)
            .edge("system", "system")
            .build();
    Strategy strategy =
        new Magpie()
            .solve(Arena.parse(arena.toString()), Specification.parse("\"p: q\" & G !never"))
            .strategy()
            .orElseThrow();
    assertEquals(
        new Arena.Edge(name, 0, "system", List.of(5L), "go // on"),
        strategy.arenaController().move());
    assertEquals(List.of("my cost"), arena.costFunctions());
  }

  @Test
  void wrongInputIsNamed() {
    assertRefused("<specification>:1:", () -> Specification.parse("G(a ->"));
    assertRefused("no such file", () -> Arena.read(Path.of("arenas/absent.arena")));
    assertRefused("edge", () -> Arena.builder().system("v").build());
    assertRefused("negative", () -> Arena.builder().system("v").edge("v", "v", -1).build());
    assertRefused("line break", () -> Arena.builder().system("v\nsystem w"));
    assertRefused("2^62", () -> new Magpie().withBound("x", -1));
    assertRefused("negative", () -> new Magpie().withTimeout(Duration.ofSeconds(-1)));
    assertRefused("order", () -> new Magpie().solve(COURIER, Specification.parse("F ordre")));
    assertRefused(
        "undecidable",
        () -> new Magpie().solve(COURIER, Specification.parse("F<=x home & G<=x home")));
  }

  @Test
  void deepFormulaNeedsNoDeepStackOfTheCaller() throws InterruptedException, ExecutionException {
    String deep = "(home & ".repeat(10_000) + "home" + ")".repeat(10_000);
    FutureTask<Result> task =
        new FutureTask<>(() -> new Magpie().check(COURIER, Specification.parse(deep)));
    new Thread(null, task, "shallow", 1 << 18).start();
    assertEquals(Verdict.HOLDS, task.get().verdict());
  }

  @Test
  void publicMethodsNameNoOtherPackageOfMagpie() {
    Stream.<Class<?>>of(
            Magpie.class,
            Arena.class,
            Specification.class,
            Result.class,
            Strategy.class,
            ArenaController.class,
            SignalController.class)
        .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getClasses())))
        .flatMap(
            type ->
                Stream.<Executable>concat(
                    Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
        .map(Executable::toGenericString)
        .forEach(signature -> assertFalse(signature.matches(".*magpie\\.(?!api\\.).*"), signature));
  }
}
