package magpie.cli.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import magpie.cli.Invocation;
import magpie.cli.Spawned;
import magpie.formats.Exhibits;
import magpie.formats.PeerTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
  static final String COURIER = "arenas/courier.arena";
  static final String CONTROLLER = "src/test/resources/magpie/cli/courier.json";

  @TempDir Path folder;

  private static List<String> labelsWith(String style, Invocation drawn) {
    return drawn.exits(0).lines().stream()
        .filter(line -> line.contains(" -> ") && line.contains(style))
        .map(line -> line.split("\"", 3)[1].strip())
        .toList();
  }

  @Test
  void arenaHasAnArrowForEachEdgeAndAShapeForEachOwner() {
    Invocation drawn = Invocation.of("draw", COURIER);
    assertEquals(11, labelsWith("label", drawn).size());
    assertTrue(drawn.out().contains("[label=\"dock\\n{home}\", shape=box"), drawn.out());
    assertTrue(drawn.out().contains("[label=\"lobby\", shape=ellipse"), drawn.out());
  }

  @Test
  void controllersChoicesAreBoldAndTheRestIsDashed() {
    Invocation drawn = Invocation.of("draw", COURIER, "--strategy", CONTROLLER);
    assertEquals(List.of("inside: 1", "stairs: 5", "return: 3"), labelsWith("penwidth", drawn));
    assertEquals(
        List.of("outside: 3", "retry: 1", "dry: 2", "rain: 6"), labelsWith("dashed", drawn));
    assertEquals(drawn, Invocation.of("draw", CONTROLLER, COURIER));
  }

  @Test
  void machineIsDrawnAlone() {
    assertTrue(
        Invocation.of("draw", COURIER, CONTROLLER, "--machine")
            .exits(0)
            .out()
            .contains("take lobby -> lab : stairs"));
    assertEquals(
        List.of("!r", "r", "!r", "r"),
        labelsWith("label", Invocation.withInput(Exhibits.DELAY, "draw", "-")));
  }

  @Test
  void edgeWithSeveralTargetsForksAndTheChosenOneIsBold() throws IOException {
    Path arena = Files.writeString(folder.resolve("fork.arena"), Exhibits.FORK);
    Path controller = folder.resolve("fork.json");
    Invocation.of("solve", arena, "-f", "F<=5 goal", "-o", controller).exits(0);
    Invocation drawn = Invocation.of("draw", arena, controller);
    assertEquals(List.of("lift: 3"), labelsWith("penwidth", drawn));
    assertEquals(List.of("walk: 9"), labelsWith("dashed", drawn));
    assertTrue(drawn.lines().containsAll(List.of("  f0 -> n2;", "  f0 -> n1;")), drawn.out());
  }

  @Test
  void specificationBesideACircuitGivesItsNumbersBack() throws IOException {
    Path specification = Files.writeString(folder.resolve("gauge.spec"), Exhibits.GAUGE);
    Path circuit = folder.resolve("gauge.aag");
    Invocation.of("synth", specification, "-o", circuit).exits(0);
    String out = Invocation.of("draw", specification, circuit).exits(0).out();
    assertTrue(out.contains("load = 3") && out.contains("/ lamp = amber"), out);
    assertTrue(!out.contains("load_") && !out.contains("lamp_"), out);
  }

  @Test
  void graphTooLargeForLayersIsStillDrawn() throws Exception {
    PeerTool.locate("dot");
    StringBuilder arena = new StringBuilder();
    Random random = new Random(1);
    for (int edge = 0; edge < 1710; edge++) {
      arena.append(edge < 400 ? "env v" + edge + "\n" : "");
      arena.append("v" + edge % 400 + " -> v" + random.nextInt(400) + " 7\n");
    }
    String svg = Invocation.withInput(arena.toString(), "draw", "-", "--format=svg").exits(0).out();
    assertEquals(1710, Collections.frequency(Exhibits.textsOfSvg(svg), "7"));
  }

  @Test
  void modelWithCoordinatesIsAMapUnlessTheGraphIsAskedFor() throws Exception {
    String model = "models/warehouse.prism";
    List<String> texts =
        Exhibits.textsOfSvg(Invocation.of("draw", model, "--format=svg").exits(0).out());
    assertTrue(
        texts.containsAll(List.of("x", "y", "battery = 20 (0..20)", "at_dock")), texts::toString);
    texts = Exhibits.textsOfSvg(Invocation.of("draw", model, "--map=battery,shelf").exits(0).out());
    assertTrue(texts.containsAll(List.of("battery", "shelf", "19")), texts::toString);
    Invocation.of("draw", model, "--graph", "--format=svg").isRefusedWith("too large");
    Invocation.of("draw", model, "--map=x,batery").isRefusedWith("battery");
    Invocation.of("draw", model, "--map=x").isRefusedWith("two different variables");
    Invocation.of("draw", model, "--map=x,y", "--format=dot").isRefusedWith("as SVG");
  }

  @Test
  void manualsPictureShowsTheCourierAsItIs() throws Exception {
    PeerTool.locate("dot");
    String drawn = Invocation.of("draw", COURIER, CONTROLLER, "--format", "svg").exits(0).out();
    assertEquals(
        Set.copyOf(Exhibits.textsOfSvg(drawn)),
        Set.copyOf(Exhibits.textsOfSvg(Files.readString(Path.of("docs/courier.svg")))));
  }

  @Test
  void manualsPlotIsTheServersFront() throws IOException {
    Path plot = folder.resolve("front.svg");
    Invocation.of("solve", "arenas/server.arena", "specs/server.spec", "--pareto", "-o", plot)
        .exits(0);
    assertEquals(Files.readAllLines(Path.of("docs/front.svg")), Files.readAllLines(plot));
  }

  @Test
  void withoutGraphvizSvgIsRefusedAndNothingIsWritten() throws Exception {
    Path magpie = Spawned.launcherIn(folder);
    Invocation.ofShell(
            "PATH=/nowhere \"$MAGPIE\" draw " + COURIER + " -o \"$MAGPIE.svg\"",
            Path.of("."),
            Map.of("MAGPIE", magpie.toString()))
        .isRefusedWith("needs Graphviz");
    assertArrayEquals(new String[] {"magpie"}, folder.toFile().list());
  }

  @Test
  void misuseIsExplained() throws IOException {
    Invocation.of("draw").isRefusedWith("nothing to draw");
    Invocation.of("draw", CONTROLLER).isRefusedWith("arena must be given");
    Invocation.of("draw", COURIER, "specs/courier.spec").isRefusedWith("no specification");
    Invocation.of("draw", COURIER, "--machine").isRefusedWith("--strategy");
    Invocation.of("draw", COURIER, "-o", folder.resolve("a.png")).isRefusedWith(".dot or .svg");
    Invocation.of("draw", "arenas/server.arena", CONTROLLER).isRefusedWith("dock");
    Invocation.withInput("env a\n" + "a -> a\n".repeat(3000), "draw", "-", "--format=svg")
        .isRefusedWith("too large");
    Path copy = Files.copy(Path.of(COURIER), folder.resolve("courier"));
    Invocation.of("draw", copy, "-o", copy).isRefusedWith("is an input");
  }
}
