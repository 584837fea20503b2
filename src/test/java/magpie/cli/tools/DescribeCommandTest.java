package magpie.cli.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import magpie.cli.Invocation;
import magpie.cli.Spawned;
import magpie.io.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code describe}, and models on the command line. */
class DescribeCommandTest {
  private static final String LIFT = "models/lift.prism";

  /** Plays start at 0 or 1, count up to 3, and stay there. */
  private static final String TWO_STARTS =
      "mdp module m x : [0..3]; [up] x<3 -> (x'=x+1); [stay] x=3 -> true; endmodule init x<2 endinit";

  @TempDir Path folder;

  @Test
  void theJsonHasTheCountsAndNoVerdict() {
    String json =
        Invocation.of("describe", LIFT, "--json", "--player", "passengers")
            .exits(0)
            .out()
            .replace(" ", "");
    for (String field :
        List.of("\"states\":128", "\"choices\":416", "\"systemPlayers\":[\"passengers\"]")) {
      assertTrue(json.contains(field), json);
    }
    assertFalse(json.contains("verdict"), json);
  }

  @Test
  void aControllerForTheModelFitsTheArenaThatIsWritten() {
    Path arena = folder.resolve("lift.arena");
    Path strategy = folder.resolve("lift.json");
    String goal = "G(call_3 -> F<=x floor = 3)";
    Invocation.of("describe", LIFT, "-o", arena).exits(0);
    Invocation.of("solve", LIFT, "-f", goal, "--bound", "x=12", "-o", strategy).exits(0);
    Invocation.of("verify", arena, "-f", goal, "--bound", "x=12", "--strategy", strategy).exits(0);
  }

  @Test
  void theModelIsNeverOverwritten() throws IOException {
    Path model = Files.writeString(folder.resolve("m.prism"), TWO_STARTS);
    Invocation.of("describe", model, "-o", model).exits(ExitStatus.BAD_INPUT);
    assertEquals(TWO_STARTS, Files.readString(model));
  }

  @ParameterizedTest
  @CsvSource({
    "--scale, 0, from 1",
    "--const, N, NAME=VALUE",
    "--const, 'N=1,N=2', two values",
    "--player, nobody, 'lift, passengers'"
  })
  void aWrongSettingIsRefused(String option, String value, String words) {
    Invocation.of("describe", LIFT, option, value).isRefusedWith(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x < 2 & init                          ; 0
          x = 0                                 ; 1
          x = 1                                 ; 1
          !kappa & !kappa@steps & X after(up)   ; 0
          F<=3@steps x = 3                      ; 0
          F<=2 x = 3                            ; 1
          !(Y true) & H x < 2 & X Y x < 2       ; 0
          O x > 1 | O !init                     ; 1
          F[#true <= 3] x = 3                   ; 0
          """)
  void withSeveralInitialStatesAFormulaIsReadFromEach(String formula, int status) {
    Invocation.withInput(TWO_STARTS, "solve", "-", "-f", formula).exits(status);
    Invocation.withInput(TWO_STARTS, "check", "-", "-f", formula).exits(status);
  }

  @Test
  void aModelThatOutgrowsTheHeapIsUnknownWithTheCountSoFar() throws Exception {
    Files.writeString(folder.resolve("m"), "module m x : int; [] true -> (x'=x+1); endmodule");
    Spawned.launcherIn(folder);
    Invocation run =
        Invocation.ofShell("./magpie describe m", folder, Map.of("MAGPIE_JAVA_OPTIONS", "-Xmx32m"));
    assertEquals("UNKNOWN\n", run.exits(ExitStatus.UNKNOWN).out());
    assertTrue(run.err().matches("(?s).*out of memory after [1-9][0-9]{5,} states.*"), run.err());
  }
}
