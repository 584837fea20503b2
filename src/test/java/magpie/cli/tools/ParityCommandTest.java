package magpie.cli.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import magpie.cli.Invocation;
import magpie.cli.Shell;
import magpie.formats.PeerTool;
import magpie.parity.RandomGames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParityCommandTest {
  private static final String DETOUR = "arenas/detour.pg";

  @TempDir Path folder;

  @Test
  void printsTheSolutionOfStandardInput() {
    Invocation run = Invocation.withInput("0 1 1 0,1;\n1 2 0 1;\n", "parity", "-", "--verify");
    assertEquals("paritysol 1;\n0 1 0;\n1 0 1;\n", run.exits(0).out());
  }

  @Test
  void jsonHasAMoveOnlyWhereTheOwnerWins() {
    assertEquals(
        "{'start':7,'solution':[{'vertex':3,'winner':1,'move':3},{'vertex':7,'winner':1}]}\n",
        Invocation.withInput("start 7;\n7 0 0 3;\n3 1 1 3;", "parity", "-", "--json")
            .exits(0)
            .out()
            .replace('"', '\''));
  }

  @Test
  void fileGetsWhatWouldBePrinted() throws IOException {
    Path file = folder.resolve("detour.sol");
    Invocation.of("parity", DETOUR, "-o", file).exits(0);
    assertEquals(Invocation.of("parity", DETOUR).out(), Files.readString(file));
  }

  @Test
  void refusesToOverwriteTheGameOrToReadAnotherKindOfFile() throws IOException {
    Path game = Files.copy(Path.of(DETOUR), folder.resolve("game.pg"));
    Invocation.of("parity", game, "-o", game).isRefusedWith("is an input");
    Invocation.of("parity", "arenas/courier.arena").isRefusedWith("this is an arena");
    Invocation.of("parity", "").isRefusedWith("empty");
    Invocation.of("parity", game, "-o", "").isRefusedWith("empty");
  }

  @Test
  void oinkAcceptsTheSolutionsOfRandomGames() throws IOException, InterruptedException {
    PeerTool.locate("oink");
    Shell shell = Shell.in(folder);
    Random random = new Random(1);
    int games = 40;
    for (int i = 0; i < games; i++) {
      List<String> lines = RandomGames.lines(RandomGames.any(random, 300), 1);
      Path game = shell.folder().resolve(i + ".pg");
      Files.writeString(game, "parity " + lines.size() + ";\n" + String.join("\n", lines) + "\n");
      Invocation.of("parity", game, "-o", game + ".sol").exits(0);
    }
    Invocation checks = shell.run("for g in *.pg; do oink --no --verify --sol $g.sol $g; done");
    assertEquals(
        games,
        checks.lines().stream().filter(line -> line.contains("solution verified")).count(),
        checks::toString);
  }
}
