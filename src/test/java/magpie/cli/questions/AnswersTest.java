package magpie.cli.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import magpie.cli.Invocation;
import magpie.cli.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of each command's answer: first line, exit status, files and JSON fields. */
class AnswersTest {
  private static final String COURIER = "arenas/courier.arena";
  private static final String DELIVERY = "specs/courier.spec";
  private static final String ARBITER = "G(r -> F<=x g) & G(g -> X !g)";

  @TempDir Path folder;

  private static Invocation run(String line, Object... more) {
    return Invocation.of(Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
  }

  private static Invocation solveCourier(Object... options) {
    return run("solve " + COURIER + " " + DELIVERY, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve arenas/courier.arena specs/courier.spec             | REALIZABLE    | 0
          solve arenas/stabilise.arena specs/stabilise.spec         | UNREALIZABLE  | 1
          synth specs/arbiter.spec                                  | REALIZABLE    | 0
          synth specs/arbiter.tlsf --param n=4 --bound x=3          | REALIZABLE    | 0
          synth --tlsf specs/arbiter.tlsf --param n=4 --bound x=2   | UNREALIZABLE  | 1
          synth -F specs/arbiter.spec --realizability               | REALIZABLE    | 0
          synth --ins a --outs c -f G(a<->c)                        | REALIZABLE    | 0
          synth --ins=a,b --outs=c --moore -f G(a<->c)              | UNREALIZABLE  | 1
          synth --ins=a --semantics=Moore --formula=G(a<->c)        | UNREALIZABLE  | 1
          synth --ins=a -f G(a<->Xc)                                | REALIZABLE    | 0
          synth --outs=a -f G(a<->Xc)                               | UNREALIZABLE  | 1
          synth --ins= -f G(a<->Xc)                                 | REALIZABLE    | 0
          synth --outs=/^o/ -f G(i1&i2<->o1)                        | REALIZABLE    | 0
          check arenas/printer.arena specs/printer-reacts.spec      | HOLDS         | 0
          check arenas/printer.arena -f G(job->F_p(done))           | VIOLATED      | 1
          check arenas/printer.arena -f G(job->F_p(done)) --assume G(jam->F_p(!jam)) | HOLDS | 0
          implies F_p(p) Fp                                         | HOLDS         | 0
          implies Fp F_p(p)                                         | VIOLATED      | 1
          sat -f G(F_p(a))                                          | SATISFIABLE   | 0
          sat -f Ga&F!a                                             | UNSATISFIABLE | 1
          """)
  void theVerdictIsTheFirstLineTheExitStatusAndAJsonField(String line, String verdict, int status) {
    Invocation text = run(line).exits(status);
    assertEquals(verdict, text.lines().get(0));
    assertEquals("", text.err());
    JsonTree json = run(line, "--json").exits(status).json();
    assertEquals(verdict.toLowerCase(Locale.ROOT), json.get("verdict").text());
    assertEquals(JsonTree.parse("{}"), json.get("stats"));
  }

  @Test
  void theStrategyInJsonIsTheOneThatIsSavedAndItVerifies() throws IOException {
    Path saved = folder.resolve("controller.json");
    JsonTree answer = solveCourier("--optimize", "--json", "-o", saved).exits(0).json();
    assertEquals(List.of("verdict", "valuation", "optimum", "strategy", "stats"), answer.keys());
    assertEquals(JsonTree.parse("{\"x\": 7}"), answer.get("valuation"));
    assertEquals(7L, answer.get("optimum").value());
    JsonTree strategy = answer.get("strategy");
    assertEquals(JsonTree.parse(Files.readString(saved)), strategy);
    assertEquals(
        List.of("format", "version", "player", "valuation", "states", "initial", "transitions"),
        strategy.keys());
    assertEquals(
        List.of("state", "vertex", "edge", "to", "next"),
        strategy.get("transitions").items().get(0).keys());
    assertEquals(
        List.of("HOLDS", "valuation: x = 7"),
        run("verify", COURIER, DELIVERY, "--strategy", saved).exits(0).lines().subList(0, 2));
    assertTrue(
        run("verify", COURIER, DELIVERY, "--strategy", saved, "--bound", "x=6", "--json")
            .exits(1)
            .json()
            .has("counterexample"));
  }

  @Test
  void aGameLostWithFixedBoundsHasACounterStrategy() {
    JsonTree answer = solveCourier("--bound", "x=6", "--json").exits(1).json();
    assertEquals(List.of("verdict", "counterStrategy", "stats"), answer.keys());
    assertEquals("environment", answer.get("counterStrategy").get("player").text());
  }

  @Test
  void aGameLostWithFreeBoundsSaysWhetherTheyAreToBlame() {
    assertEquals(
        false,
        run("solve arenas/stabilise.arena specs/stabilise.spec --json")
            .json()
            .get("lostWithoutBounds")
            .value());
    assertEquals(
        true,
        run("solve", COURIER, "-f", "G F_p order", "--json")
            .json()
            .get("lostWithoutBounds")
            .value());
  }

  @Test
  void realizabilityIsTheVerdictAlone() {
    assertEquals("REALIZABLE\n", solveCourier("--realizability").out());
    assertEquals("REALIZABLE\n", run("synth specs/arbiter.spec --realizability --aiger").out());
    assertEquals(
        List.of("verdict", "stats"), solveCourier("--realizability", "--json").json().keys());
  }

  @Test
  void theValuationNamesFixedAndFreeParameters() {
    String server = "solve arenas/server.arena specs/server.spec --json";
    assertEquals(
        JsonTree.parse("{\"t\": 4, \"e\": 6}"),
        run(server, "--bound", "t=4", "--optimize").json().get("valuation"));
    assertEquals(run(server, "--bound", "t=4,e=6"), run(server, "--bound=t=4", "--bound=e=6"));
  }

  @Test
  void optimizeDoesNotTakeTheFileAfterItForAnObjective() {
    assertEquals(
        solveCourier("--optimize", "min-max"), run("solve --optimize", COURIER, DELIVERY).exits(0));
  }

  @Test
  void anOptimumThatEveryValueMeetsIsUnbounded() {
    assertEquals(
        "unbounded",
        run("solve", COURIER, "-f", "G<=y (home -> !order)", "--optimize", "--json")
            .json()
            .get("optimum")
            .value());
  }

  @Test
  void aFrontSavesAStrategyThatMeetsEachPoint() {
    String game = "arenas/server.arena specs/server.spec";
    Path front = folder.resolve("front");
    List<JsonTree> points =
        run("solve " + game, "--pareto", "--json", "-o", front)
            .exits(0)
            .json()
            .get("pareto")
            .items();
    assertEquals(4, points.size());
    for (int row = 1; row <= points.size(); row++) {
      JsonTree verified =
          run("verify " + game, "--json", "--strategy", front.resolve("point-" + row + ".json"))
              .exits(0)
              .json();
      assertEquals(points.get(row - 1), verified.get("valuation"));
    }
  }

  @ParameterizedTest
  @CsvSource({"json, json, {", "hoa, hoa, HOA: v1", "dot, dot, digraph", "aag, aiger, 'aag '"})
  void theExtensionImpliesTheFormat(String extension, String format, String beginning)
      throws IOException {
    Path saved = folder.resolve("controller." + extension);
    run("synth --ins=r -f", ARBITER, "-o", saved).exits(0);
    assertTrue(Files.readString(saved).startsWith(beginning));
    assertEquals(
        "REALIZABLE\n" + Files.readString(saved),
        run("synth --ins=r -f", ARBITER, "--format", format).out());
  }

  @Test
  void synthPrintsWhatLtlsyntPrints() {
    assertEquals(
        List.of("REALIZABLE", "HOA: v1"), run("synth --ins=r -f", ARBITER).lines().subList(0, 2));
    assertTrue(run("synth --ins=r --aiger --hide-status -f", ARBITER).out().startsWith("aag "));
    assertEquals("UNREALIZABLE\n", run("synth --ins=r -f G(g<->Xr)").out());
  }

  @Test
  void aControllerOverSignalsVerifiesWithoutItsSignalsBeingNamedAgain() throws IOException {
    Invocation synthesis = run("synth --ins=r --json -f", ARBITER).exits(0);
    assertEquals(
        List.of("state", "when", "emit", "next"),
        synthesis.json().get("strategy").get("transitions").items().get(0).keys());
    Path saved = Files.writeString(folder.resolve("answer.json"), synthesis.out());
    run("verify -f", ARBITER, "--strategy", saved).exits(0);
    run("verify -f G!g --strategy", saved).exits(1);
  }

  @Test
  void aSpecificationMayComeFromStandardInput() {
    assertEquals(
        "REALIZABLE\n",
        Invocation.withInput("G F home", "solve", COURIER, "-", "--realizability").out());
    assertEquals(
        "REALIZABLE\n",
        Invocation.withInput(
                "G(a <-> b)\n", "synth", "--realizability", "--ins=a", "--outs=b", "-F", "-")
            .out());
  }

  @Test
  void aCounterexampleMarksItsLoops() {
    JsonTree lasso =
        run("check arenas/printer.arena specs/printer-finishes.spec --json")
            .exits(1)
            .json()
            .get("counterexample");
    assertEquals(List.of("prefix", "cycle"), lasso.keys());
    List<JsonTree> loops =
        lasso.keys().stream()
            .flatMap(part -> lasso.get(part).items().stream())
            .flatMap(item -> item.get("repeat").items().stream())
            .toList();
    assertTrue(
        loops.contains(JsonTree.parse("{\"vertex\": \"jammed\", \"edge\": 0}")), lasso.text());
  }

  @Test
  void classifyHasNoVerdict() {
    JsonTree answer = run("classify --json -f", "F_p G q").exits(0).json();
    assertFalse(answer.has("verdict"));
    assertEquals(false, answer.get("ltlEquivalent").value());
    JsonTree shrinking = run("classify --json -f", "G<=y q").exits(0).json();
    assertTrue(shrinking.has("ltlEquivalent"));
    assertNull(shrinking.get("ltlEquivalent").value());
    assertEquals("shrinking", shrinking.get("parameters").get("y").text());
  }

  @Test
  void translatePrintsTheAutomatonAlone() {
    assertTrue(
        run("translate -f FGa")
            .exits(0)
            .out()
            .matches("(?s)HOA: v1\n.*Acceptance: 1 Inf\\(0\\).*--END--\n"));
    assertTrue(run("translate --parity -f FGa").exits(0).out().contains(" deterministic"));
    assertEquals(1, run("translate --ltl -f F_p(a)").exits(0).lines().size());
  }

  @Test
  void statisticsGoToStandardErrorAndIntoJson() {
    Invocation run = solveCourier("--stats", "--json");
    assertEquals(6L, run.json().get("stats").get("arenaVertices").value());
    assertTrue(run.json().get("stats").get("seconds").has("reading"));
    assertTrue(run.err().matches("(?s)arenaVertices +6\n.*\ntotal +[\\d.]+ s\n"), run.err());
    assertEquals(solveCourier().out(), solveCourier("--stats", "-q").out());
  }

  @Test
  void aWitnessGivesTheValuesOfNumbersBesideTheirBits() {
    String text = "outputs floor : 1..3, lamp : {red, green} guarantee G(floor = 2 & lamp = green)";
    JsonTree step =
        Invocation.of("sat", "-f", text, "--json")
            .json()
            .get("witness")
            .get("cycle")
            .items()
            .get(0);
    assertEquals(Map.of("floor", 2L, "lamp", "green"), step.get("values").value());
    assertEquals(true, step.get("letter").get("floor_0").value());
  }

  @Test
  void aStepOnAnEdgeWithSeveralTargetsNamesItsTarget() {
    String arena = "env u\nenv v: p\nu -> u\nu -> u | v\nv -> v\n";
    JsonTree lasso =
        Invocation.withInput(arena, "check", "-", "-f", "X !p", "--json")
            .json()
            .get("counterexample");
    assertEquals(
        Map.of("vertex", "u", "edge", 1L, "to", "v"), lasso.get("prefix").items().get(0).value());
  }

  @Test
  void aControllerInHoaReadsTheTargetThatTheEnvironmentPicks() {
    String arena = "sys u\nsys v: p\nsys w: p\nu -> u\nu -> v | w\nv -> v\nw -> w\n";
    String machine = Invocation.withInput(arena, "solve", "-", "-f", "X p", "--format=hoa").out();
    assertTrue(machine.contains("AP: 3 \"target_0\" \"p\" \"move_0\""), machine);
    assertTrue(machine.contains("[!0&!1&2] 1\n[0&!1&2] 2\n"), machine);
  }
}
