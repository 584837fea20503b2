package magpie.cli.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import magpie.cli.Invocation;
import magpie.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a real process leaves behind when things go wrong around it. */
class MishapsTest {
  private static final String COURIER =
      "\"$PROJECT/arenas/courier.arena\" \"$PROJECT/specs/courier.spec\"";
  private static final String RING =
      "awk 'BEGIN { for (i = 0; i < %d; i++) print \"env v\" i \": p\\nv\" i \" -> v\" (i + 1) %% %<d }' > ring.arena\n";

  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path scratch) throws IOException {
    shell = Shell.in(scratch);
  }

  @Test
  void runningOutOfMemoryIsUnknownWithAHint() throws Exception {
    Invocation run =
        shell.run(
            RING.formatted(400_000)
                + "MAGPIE_JAVA_OPTIONS=-Xmx12m magpie solve ring.arena -f 'G p' -o out.json; echo $?; ls -A");
    assertEquals(List.of("UNKNOWN", "3", "ring.arena"), run.lines(), run.err());
    assertTrue(run.err().matches("magpie: out of memory.*MAGPIE_JAVA_OPTIONS=-Xmx1g\n"), run.err());
  }

  @Test
  void aFullStandardOutputIsAnErrorAndNoVerdict() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    shell
        .run("magpie solve " + COURIER + " > /dev/full")
        .isRefusedWith("cannot write to standard output: no space left");
  }

  @Test
  void aFileThatDoesNotFitLeavesTheOldOne() throws Exception {
    Invocation run =
        shell.run(
            RING.formatted(500)
                + "echo old > out.json; (ulimit -f 4; magpie solve ring.arena -f 'G p' -o out.json); echo $?; cat out.json; ls -A");
    assertEquals(List.of("2", "old", "out.json", "ring.arena"), run.lines(), run.err());
    assertEquals("magpie: cannot write out.json: file too large\n", run.err());
  }

  @Test
  void aReaderThatLeavesChangesNoVerdict() throws Exception {
    Invocation run =
        shell.run(
            RING.formatted(5_000)
                + "magpie solve ring.arena -f 'G p' --format json | head -1; echo ${PIPESTATUS[0]}");
    assertEquals(new Invocation(0, "REALIZABLE\n0\n", ""), run);
  }

  /** The second point goes to a pipe that nobody reads, so the first is caught half-way. */
  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void anInterruptionLeavesNoHalfWrittenFile(String signal, String status) throws Exception {
    Invocation run =
        shell.run(
            """
            mkdir front && mkfifo front/point-2.json
            env --default-signal magpie solve "$PROJECT"/{arenas/server.arena,specs/server.spec} --pareto -o front &
            until [ -s front/.magpie-*.tmp ] || ! kill -0 $!; do sleep 0.05; done 2>/dev/null
            kill -%s $!; wait $!; echo $?; ls -A front
            """
                .formatted(signal));
    assertEquals(new Invocation(0, status + "\npoint-2.json\n", ""), run);
  }
}
