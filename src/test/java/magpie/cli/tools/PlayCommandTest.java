package magpie.cli.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import magpie.cli.Invocation;
import magpie.formats.Exhibits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayCommandTest {
  private static final String COURIER = DrawCommandTest.COURIER;
  private static final String CONTROLLER = DrawCommandTest.CONTROLLER;
  private static final String SPEC = "specs/courier.spec";

  @TempDir Path folder;

  private static List<String> courier(String typed, Object... options) {
    Object[] arguments =
        Stream.concat(Stream.of("play", COURIER, SPEC), Stream.of(options)).toArray();
    return Invocation.withInput(typed, arguments).exits(0).lines();
  }

  /** What the summary says of the courier's deliveries. */
  private static String last(List<String> lines) {
    return lines.get(lines.size() - 2).replace("G(order -> F<=x delivered): ", "");
  }

  @Test
  void movesAreTypedByNumberActionOrTarget() {
    for (String typed : List.of("1\n1\n", "parcel\r\nfull", " desk \nlobby\nquit\n0\n")) {
      List<String> lines = courier(typed, "--strategy", CONTROLLER);
      assertTrue(lines.contains("4. system: lobby -> lab : stairs (cost 5) {delivered}"), typed);
      assertEquals("not broken; at worst, cost 7 of 7", last(lines));
    }
  }

  @Test
  void undoTakesBackAMoveAndAWrongOneChangesNothing() {
    List<String> lines = courier("undo\nparcel\nfull\nundo\n9\nstairs\nride\n", CONTROLLER);
    assertTrue(lines.contains("there is no move to undo"));
    assertTrue(lines.contains("'stairs' is no move here; type a number from 0 to 1"));
    assertEquals("not broken; at worst, cost 3 of 7", last(lines));
  }

  @Test
  void seedDecidesARandomPlay() {
    List<String> play = courier("", CONTROLLER, "--random", "--seed", 3, "--steps", 200);
    assertEquals(201, play.stream().filter(line -> line.matches("\\d+\\. .*")).count());
    assertEquals("not broken; at worst, cost 7 of 7", last(play));
    assertEquals(play, courier("", CONTROLLER, "--random", "--seed", 3, "--steps", 200));
    assertNotEquals(play, courier("", CONTROLLER, "--random", "--seed", 4, "--steps", 200));
  }

  @Test
  void tighterBoundIsShownAsOverrun() {
    assertEquals(
        "BROKEN at step 4; at worst, cost 7 of 6, over the bound",
        last(courier("parcel\nfull\n", CONTROLLER, "--bound", "x=6")));
  }

  @Test
  void signalsAreTypedByName() throws IOException {
    Path machine = Files.writeString(folder.resolve("delay.json"), Exhibits.DELAY);
    List<String> lines =
        Invocation.withInput("r\ng\n\n", "play", machine, "-f", "G(r -> F<=x g)").exits(0).lines();
    assertTrue(lines.contains("1. environment: {}, system: {g}, memory 0"), lines::toString);
    assertEquals(
        List.of(
            "step  0  1",
            "r     ‾‾‾\\__",
            "g     ___/‾‾",
            "G(r -> F<=x g): not broken; at worst, steps 1 of 1"),
        lines.subList(lines.size() - 4, lines.size()));
  }

  @Test
  void counterStrategyOfALostGameDefeatsEitherWay() {
    for (String typed : List.of("inside\nstairs\n", "outside\n")) {
      List<String> lines = courier(typed, "--bound", "x=6");
      assertEquals("UNREALIZABLE", lines.get(0));
      assertTrue(last(lines).endsWith(" of 6, over the bound"), lines::toString);
    }
  }

  @Test
  void optimalArbiterNeverKeepsARandomClientWaitingLonger() {
    List<String> lines =
        Invocation.of("play", "specs/arbiter.spec", "--optimize", "--random", "--steps=500")
            .exits(0)
            .lines();
    assertTrue(lines.stream().anyMatch(line -> line.endsWith("at worst, steps 2 of 2")));
    assertTrue(lines.stream().noneMatch(line -> line.contains("BROKEN")));
  }

  @Test
  void gameLostForEveryBoundHasNoOpponent() {
    Invocation lost =
        Invocation.of("play", "arenas/stabilise.arena", "specs/stabilise.spec").exits(1);
    assertTrue(lost.err().contains("--bound"), lost.err());
  }

  @Test
  void strategyThatOwnsACycleWaitsAfterEachRound() {
    List<String> lines =
        Invocation.withInput("disturb\n\n", "play", "arenas/stabilise.arena", "-f", "F G q")
            .exits(0)
            .lines();
    assertEquals(
        2,
        lines.stream().filter(line -> line.contains("stable -> stable")).count(),
        lines::toString);
  }

  @Test
  void gameLostEvenWithoutItsBoundsIsPlayedWithoutALimit() throws IOException {
    Path arena = Files.writeString(folder.resolve("v.arena"), "props b\nsys v\nv -> v 2");
    List<String> lines =
        Invocation.withInput("0\n0\n", "play", arena, "-f", "F<=x b").exits(0).lines();
    assertTrue(lines.contains("     F<=x b: open, cost 4"), lines::toString);
  }

  @Test
  void environmentPicksTheTargetOfTheSystemsEdge() throws IOException {
    Path arena = Files.writeString(folder.resolve("fork.arena"), Exhibits.FORK);
    List<String> won =
        Invocation.withInput("stairs\n", "play", arena, "-f", "F<=x goal", "--optimize").lines();
    assertTrue(won.contains("  the system takes lift; pick where it leads:"), won::toString);
    assertTrue(won.contains("1. system: hall -> stairs : lift (cost 3)"), won::toString);
    List<String> lost =
        Invocation.withInput("lab\nlift\n", "play", arena, "-f", "F<=3 goal").lines();
    assertTrue(lost.contains("  [0] hall -> lab | stairs : lift (cost 3)"), lost::toString);
    assertTrue(lost.contains("'lab' names 2 moves; type a number"), lost::toString);
    assertTrue(lost.contains("1. system: hall -> stairs : lift (cost 3)"), lost::toString);
  }

  @Test
  void modelIsPlayedInItsOwnTermsFromAnyOfItsStarts() throws IOException {
    Path model = Files.writeString(folder.resolve("walk.nm"), Exhibits.WALK);
    List<String> lines =
        Invocation.withInput("y = 1\nx=2\n", "play", model, "-f", "y < 2 & F<=4 x = 2")
            .exits(0)
            .lines();
    assertTrue(lines.contains("0. start at (x=0,y=1)"), lines::toString);
    assertTrue(lines.contains("  [1] east -> x=2 (cost 1)"), lines::toString);
    assertTrue(lines.contains("1. system: east -> (x=2,y=1) (cost 1)"), lines::toString);
  }

  @Test
  void numbersAreTypedAndShownAsValuesInEveryFormat() throws IOException {
    Path specification = Files.writeString(folder.resolve("gauge.spec"), Exhibits.GAUGE);
    for (String name : List.of("gauge.json", "gauge.hoa", "gauge.aag")) {
      Invocation.of("synth", specification, "-o", folder.resolve(name)).exits(0);
      String out =
          Invocation.withInput(
                  "load = 4\nload=9\nload=5 test\n", "play", specification, folder.resolve(name))
              .exits(0)
              .out();
      assertTrue(out.contains("0. environment: {load = 4}, system: {lamp = red}"), out);
      assertTrue(out.contains("with a value of 1..5"), out);
      assertTrue(out.contains("assume G !test: BROKEN\nYou have broken an assumption"), out);
      assertTrue(!out.contains("load_") && !out.contains("lamp_"), out);
    }
  }

  @Test
  void circuitWithTooManyStatesToDrawIsPlayed() throws IOException {
    Path circuit = Files.writeString(folder.resolve("delay.aag"), Exhibits.shiftRegister(40));
    String out =
        Invocation.of("play", circuit, "-f", "G(r -> X[39] g)", "--random", "--steps", 60)
            .exits(0)
            .out();
    assertTrue(out.contains("G(r -> X[39] g): BROKEN at step"), out);
    out =
        Invocation.of("play", circuit, "-f", "G(r -> X[40] g)", "--random", "--steps", 60)
            .exits(0)
            .out();
    assertTrue(out.endsWith("G(r -> X[40] g): not broken\n"), out);
    Invocation.of("draw", circuit).isRefusedWith("too many states to draw");
  }

  @Test
  void misuseIsExplained() {
    Invocation.of("play").isRefusedWith("specification is missing");
    Invocation.of("play", COURIER, "-").isRefusedWith("standard input");
    Invocation.of("play", COURIER, CONTROLLER, "-f", "G F hoem").isRefusedWith("home");
    Invocation.of("play", COURIER, SPEC, CONTROLLER, "--bound", "y=1").isRefusedWith("'y'");
    Invocation.of("play", COURIER, SPEC, CONTROLLER, "--optimize").isRefusedWith("as it is");
    Invocation.of("play", COURIER, SPEC, "--steps", 3).isRefusedWith("--random");
  }
}
