package magpie.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.formats.Exhibits;
import magpie.formats.arena.ArenaReader;
import magpie.formats.machines.ControllerReader;
import magpie.formats.spec.Printed;
import magpie.formats.text.DisplayName;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.Strategy;
import magpie.play.Dialogue;
import magpie.play.Play;
import magpie.problems.Checks;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays on the page in a real browser. */
class HtmlReportTest {
  private static final String RESPONSE = "G(order -> F<=x delivered)";
  private static final Arena COURIER =
      ArenaReader.read(SourceText.read(Path.of("arenas/courier.arena")));

  private static Browser browser;
  @TempDir Path folder;

  @BeforeEach
  void startBrowser() throws IOException {
    browser = browser == null ? new Browser() : browser;
  }

  @AfterEach
  void pageHasLoggedNoError() {
    if (browser != null) {
      assertEquals(List.of(), browser.complaints());
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(String title, Arena arena, String specification, Outcome outcome)
      throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    try (Writer out = Files.newBufferedWriter(page)) {
      new HtmlReport(title, arena, Exhibits.specification(specification), null)
          .write(outcome, out, Job.unlimited());
    }
    browser.open(page);
  }

  private void open(Arena arena, String specification, long bound, Strategy strategy)
      throws IOException {
    Verdict verdict =
        strategy.player() == Player.SYSTEM ? Verdict.REALIZABLE : Verdict.UNREALIZABLE;
    Valuation valuation = Valuation.EMPTY.with("x", bound);
    open("game", arena, specification, Outcome.of(verdict, valuation, strategy));
  }

  private static ArenaStrategy byLiftThenStairs() {
    return Exhibits.positional(
        COURIER, Player.SYSTEM, v -> v == COURIER.names().indexOf("lobby") ? 1 : 0);
  }

  private static void assertAt(String vertex, String standing) {
    assertEquals(List.of(vertex), browser.texts(".node.current .name"));
    assertEquals(standing, browser.one(".statement .standing").getText());
  }

  @Test
  void controllerAnswersClicksAndTheRequestsCostGrows() throws IOException {
    open(COURIER, RESPONSE, 7, byLiftThenStairs());
    assertEquals("REALIZABLE", browser.one("#verdict").getText());
    assertTrue(browser.one("#findings").getText().contains("x = 7"));
    assertEquals(Set.copyOf(COURIER.names()), Set.copyOf(browser.texts(".node .name")));
    assertAt("dock", "holds so far");

    browser.click("#moves button", "parcel");
    assertAt("lift", "open, cost 1 of 7");
    assertEquals(List.of("ride: 2", "full: 1"), browser.texts(".arrow.offered text"));

    browser.click(".arrow text", "full");
    assertAt("dock", "holds so far");
    assertTrue(browser.one("#statements").getText().contains("at worst, cost 7 of 7"));

    browser.one("#undo").click();
    assertAt("lift", "open, cost 1 of 7");
    browser.click(".arrow text", "stairs");
    assertAt("lift", "open, cost 1 of 7");
    browser.one("#restart").click();
    assertAt("dock", "holds so far");
    assertEquals(1, browser.texts("#history li").size());
  }

  @Test
  void userPlaysTheSystemInALostGameAndOverrunsTheBound() throws IOException {
    open(COURIER, RESPONSE, 6, Exhibits.positional(COURIER, Player.ENVIRONMENT, vertex -> 1));
    assertEquals("UNREALIZABLE", browser.one("#verdict").getText());
    assertEquals(
        "You play the system against the counter-strategy", browser.one("#role").getText());
    browser.click("#moves button", "inside");
    browser.click("#moves button", "stairs");
    assertAt("lab", "BROKEN; answered, cost 7 of 6, over the bound");
    assertEquals(1, browser.texts(".statement.broken").size());
  }

  @Test
  void largeArenaShowsTheNeighbourhoodOfThePlay() throws IOException {
    int size = 5000;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      text.append("env v" + i + (i == 0 ? ": order\n" : i == size - 1 ? ": delivered\n" : "\n"));
      text.append("v" + i + " -> v" + (i + 1) % size + " 1\n");
      text.append("v" + i + " -> v" + (i + 100) % size + " 2 : leap\n");
    }
    Arena arena = Exhibits.arena(text.toString());
    open(arena, RESPONSE, size, Exhibits.positional(arena, Player.SYSTEM, vertex -> 0));
    for (int leap = 1; leap <= 6; leap++) {
      browser.click("#moves button", "leap");
      List<String> drawn = browser.texts(".node .name");
      assertTrue(drawn.size() < 20 && drawn.contains("v" + (100 * leap + 100)), drawn::toString);
    }
    assertAt("v600", "open, cost 12 of 5000");
  }

  @Test
  void costsBeyondFloatingPointStayExact() throws IOException {
    Arena arena =
        Exhibits.arena(
            "props delivered\nenv a: order\nenv b\na -> b 4611686018427387903\nb -> b 1");
    open(arena, RESPONSE, 1L << 62, Exhibits.positional(arena, Player.SYSTEM, vertex -> 0));
    browser.one("#random").click();
    assertAt("b", "open, cost 4611686018427387903 of 4611686018427387904");
  }

  @Test
  void signalsAreTickedAndTheMachineAnswers() throws IOException {
    open(null, "G(r -> F<=x g)", 1, Exhibits.delay());
    browser.click(".signal", "r");
    browser.one("#moves button").click();
    assertAt("m1", "open, steps 1 of 1");
    browser.click(".signal", "r");
    browser.one("#moves button").click();
    assertAt("m0", "answered, steps 1 of 1");
    assertEquals("1. environment: {}, system: {g}", browser.one("#history p").getText());
  }

  @Test
  void eachPointOfAFrontHasItsOwnOpponent() throws IOException {
    List<Outcome.Point> front =
        List.of(
            new Outcome.Point(new Valuation(Map.of("x", 7L, "y", 2L)), byLiftThenStairs()),
            new Outcome.Point(
                new Valuation(Map.of("x", 9L, "y", 1L)),
                Exhibits.positional(
                    COURIER, Player.SYSTEM, v -> v == COURIER.names().indexOf("desk") ? 1 : 0)));
    open(
        "front",
        COURIER,
        RESPONSE,
        new Outcome(Verdict.REALIZABLE, null, null, null, null, front, null, null, List.of()));
    assertEquals(2, browser.texts("#front circle").size());
    browser.click("#point option", "x = 9");
    browser.click("#moves button", "parcel");
    assertAt("yard", "open, cost 3 of 9");
  }

  @Test
  void withoutAStrategyTheUserMovesBothSides() throws IOException {
    open("lost", COURIER, RESPONSE, Outcome.of(Verdict.UNREALIZABLE));
    browser.click("#moves button", "parcel");
    browser.click("#moves button", "outside");
    assertAt("yard", "open, cost 3");
  }

  @Test
  void violatedCheckListsItsCounterexample() throws IOException {
    Request request = Request.of(Valuation.EMPTY, null);
    open(
        "check",
        COURIER,
        RESPONSE,
        Checks.check(COURIER, Exhibits.specification(RESPONSE), request, Job.unlimited()));
    assertEquals("VIOLATED", browser.one("#verdict").getText());
    assertTrue(browser.one("#trace").getText().contains("retry"));
  }

  @Test
  void strategyThatOwnsACycleWaitsAfterEachRound() throws IOException {
    Arena arena = Exhibits.arena("sys a: order\nsys b: delivered\na -> b\nb -> a");
    open(arena, RESPONSE, 1, Exhibits.positional(arena, Player.SYSTEM, vertex -> 0));
    assertEquals(3, browser.texts("#history li").size());
    browser.click("#moves button", "Go on");
    assertEquals(5, browser.texts("#history li").size());
  }

  @Test
  void oneOfManyMovesIsFoundByName() throws IOException {
    String spokes =
        IntStream.range(0, 500)
            .mapToObj(i -> "env v" + i + "\nhub -> v" + i + " " + i + "\nv" + i + " -> hub\n")
            .collect(Collectors.joining());
    open(
        "hub",
        Exhibits.arena("props delivered\nenv hub: order\n" + spokes),
        RESPONSE,
        Outcome.of(Verdict.UNREALIZABLE));
    browser.one("#moves input").sendKeys("v432");
    browser.one("#moves button").click();
    assertAt("v432", "open, cost 432");
  }

  @Test
  void namesStayText() throws IOException {
    Arena arena = Exhibits.awkwardArena();
    String title = String.join(" ", Exhibits.AWKWARD_NAMES);
    Outcome outcome =
        new Outcome(
            Verdict.REALIZABLE,
            Valuation.EMPTY.with(title, 1),
            Exhibits.positional(arena, Player.SYSTEM, vertex -> 0),
            null,
            null,
            null,
            null,
            null,
            List.of(title));
    open(title, arena, "G F<=9 " + DisplayName.of(Exhibits.AWKWARD_NAMES.get(1)), outcome);
    for (String name : Exhibits.AWKWARD_NAMES) {
      assertEquals(
          "At " + name + " {" + name + "}, the environment moves.", browser.one("#turn").getText());
      browser.click("#moves button", name);
    }
    assertEquals(title + " – Magpie", browser.run("return document.title"));
    assertEquals(title, browser.one("#subject").getText());
    assertEquals(2, browser.texts("script").size());
    assertEquals(List.of(), browser.texts("img, [src], [href]"));
  }

  private void openSolved(Arena arena, String specification) throws IOException {
    open("game", arena, specification, Exhibits.solved(arena, specification));
  }

  @Test
  void environmentPicksAmongTheTargetsOfTheChosenEdge() throws IOException {
    openSolved(Exhibits.arena(Exhibits.FORK), "F<=5 goal");
    assertEquals(List.of("lift: 3", "lift: 3"), browser.texts(".arrow.chosen.forked text"));
    assertEquals(List.of("walk: 9"), browser.texts(".arrow.unused text"));
    browser.click("#moves button", "stairs");
    assertAt("stairs", "open, cost 3 of 5");
  }

  @Test
  void lostGameIsExplainedAndTheCounterStrategyPicksTheTarget() throws IOException {
    openSolved(Exhibits.arena(Exhibits.FORK), "F<=4 goal");
    assertTrue(browser.one("#explanation").getText().contains("5 in place of 4"));
    browser.click("#moves button", "lab | stairs : lift");
    assertEquals("F<=4 goal was broken at step 2.", browser.one("#alarm").getText());
  }

  @Test
  void robotWalksOnTheMapFromTheStartThatIsClicked() throws IOException {
    openSolved(Exhibits.arena(Exhibits.WALK), "F<=2 \"x=2\"");
    assertFalse(browser.one("#map .robot").isDisplayed());
    browser.click("#moves button", "y=1");
    assertEquals(List.of("x0", "y1"), browser.texts("#variables tr"));
    Object before = browser.one("#map .robot").getDomAttribute("style");
    browser.one("#map .offered:last-child").click();
    assertEquals(
        "1. east → x=2 (cost 1)", browser.one("#history li:nth-last-child(2) p").getText());
    assertEquals("x2", browser.texts("#variables tr").get(0));
    assertNotEquals(before, browser.one("#map .robot").getDomAttribute("style"));
  }

  @Test
  void timingDiagramShowsValuesAndTheBrokenAssumption() throws IOException {
    openSolved(null, Exhibits.GAUGE);
    for (String load : List.of("3", "9", "5")) {
      browser.one("#moves input[type=number]").clear();
      browser.one("#moves input[type=number]").sendKeys(load);
      browser.one("#moves button").click();
    }
    assertEquals(List.of("3", "5", "amber", "red"), browser.texts("#timing .wave text"));
    assertEquals("", browser.one("#alarm").getText());
    browser.click(".signal", "test");
    browser.one("#moves button").click();
    assertTrue(browser.one("#alarm").getText().startsWith("You broke an assumption at step 2"));
    assertEquals(List.of("✗"), browser.texts("#timing .mark.broken text"));
  }

  @Test
  void circuitWithTooManyStatesToDrawIsSimulated() throws IOException {
    SourceText circuit = SourceText.of("delay.aag", Exhibits.shiftRegister(40));
    open(null, "G(r -> F<=x g)", 40, ControllerReader.read(circuit, Job.unlimited()).strategy());
    assertFalse(browser.one("#picture").isDisplayed());
    browser.click(".signal", "r");
    browser.run("range(0, 41).forEach(() => document.querySelector('#moves button').click())");
    assertEquals(
        List.of("40. environment: {r}, system: {g}", "39. environment: {r}, system: {}"),
        browser.texts("#history li p:first-child").subList(0, 2));
  }

  @Test
  void frontThatWasCutShortIsNotShownAsComplete() throws IOException {
    List<Outcome.Point> front = List.of(new Outcome.Point(Valuation.EMPTY.with("x", 7), null));
    open(
        "front",
        COURIER,
        RESPONSE,
        new Outcome(Verdict.UNKNOWN, null, null, null, null, front, null, null, List.of()));
    assertTrue(browser.one("#findings").getText().contains("cut short"));
    assertTrue(browser.texts("#front text").get(0).startsWith("Incomplete"));
  }

  /** The page and the terminal each have their own interpreter of terms. */
  @Test
  void pageWatchesRandomStatementsAsTheTerminalDoes() throws IOException {
    RandomFormulas formulas =
        new RandomFormulas(new Random(1), COURIER.propositions(), List.of(Formula.cost("")));
    StringBuilder text = new StringBuilder("guarantee " + RESPONSE + "\n");
    text.append(
        "guarantee G(delivered -> (!home S order) & Y !order) & G(order -> F<=3 delivered)\n");
    for (int i = 0; i < 60; i++) {
      Formula formula = formulas.any(1 + i % 3);
      text.append(i % 7 == 0 ? "assume " : "guarantee ");
      text.append(Printed.text(i % 3 > 0 ? Formula.always(formula) : formula)).append('\n');
    }
    ArenaStrategy strategy = Exhibits.positional(COURIER, Player.SYSTEM, vertex -> 0);
    Valuation bounds = Valuation.EMPTY.with("x", 7);
    // No verdict, as these statements are not to be explained.
    open("random", COURIER, text.toString(), Outcome.of(Verdict.UNKNOWN, bounds, strategy));
    List<Integer> moves = new Random(1).ints(20, 0, 2).boxed().toList();
    StringWriter terminal = new StringWriter();
    String typed = moves.stream().map(move -> move + "\n").collect(Collectors.joining());
    Specification specification = Exhibits.specification(text.toString());
    new Dialogue(Play.begin(strategy, specification, bounds), 0, terminal)
        .againstPerson(new BufferedReader(new StringReader(typed)), true);

    browser.run(
        "arguments[0].forEach(i => document.querySelectorAll('#moves button')[i].click())", moves);
    Object page =
        browser.run(
            "return [...document.querySelectorAll('#history li')].reverse()"
                + ".flatMap(step => [...step.querySelectorAll('.aside')].map(e => e.textContent))");
    List<String> news =
        terminal
            .toString()
            .lines()
            .filter(line -> line.startsWith("     "))
            .map(String::strip)
            .toList();
    assertTrue(news.size() > 500, news::toString);
    assertEquals(news, page);
  }
}
