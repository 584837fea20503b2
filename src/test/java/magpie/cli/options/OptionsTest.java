package magpie.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import magpie.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options and hints that only the command line has. */
class OptionsTest {
  private static final String ARENA = "arenas/courier.arena";
  private static final String SPEC = "specs/courier.spec";

  @TempDir Path folder;

  @Test
  void theThreadsChangeNoController() {
    assertEquals(
        Invocation.of("synth", "specs/arbiter.tlsf", "--aiger", "--threads=1").exits(0),
        Invocation.of("synth", "specs/arbiter.tlsf", "--aiger", "--threads=3"));
    Invocation.of("solve", ARENA, SPEC, "--threads=0").isRefusedWith("from 1 to");
    Invocation.of("solve", ARENA, SPEC, "--effort=-1").isRefusedWith("from 0 to");
  }

  @Test
  void codeIsNamedAfterItsFileAndQuotesTheSpecification() throws IOException {
    Path file = folder.resolve("Courier.java");
    Invocation.of("solve", ARENA, "-f", "G F<=x home", "-o", file).exits(0);
    String code = Files.readString(file);
    assertTrue(code.contains("class Courier") && code.contains("G F<=x home"), code);
  }

  @Test
  void theSettingsOfAModelAreRefusedWithoutOne() {
    Invocation.of("solve", ARENA, SPEC, "--const=N=1").isRefusedWith("is an arena");
    Invocation.of("verify", "-f", "G a", "--strategy=a", "--scale=10").isRefusedWith("no model");
    Invocation.of("solve", ARENA, SPEC, "--map=x,y").isRefusedWith("-o FILE.html");
  }

  @Test
  void aPromptAssumptionHasNoOneControllerToWrite() {
    String prompt = "inputs a outputs b assume G F<=y a guarantee G F<=x (a & b)";
    Invocation.of("synth", "-f", prompt).exits(0);
    Invocation.of("synth", "-f", prompt, "--aiger").isRefusedWith("--bound y=N");
  }

  @Test
  void onlyAPersonIsPointedFromALostGameToItsExplanation() {
    for (boolean terminal : new boolean[] {false, true}) {
      String err =
          Invocation.run(
                  InputStream.nullInputStream(),
                  terminal,
                  List.of("solve", ARENA, SPEC, "--bound=x=6"))
              .err();
      assertEquals(terminal, err.contains("'explain'"));
    }
  }
}
