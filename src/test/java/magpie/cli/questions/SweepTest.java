package magpie.cli.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import magpie.cli.Invocation;
import magpie.cli.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String ARENA = "arenas/courier.arena";
  private static final String SPEC = "specs/courier.spec";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "solve arenas/courier.arena specs/courier.spec, --bound, x, 4, 9",
    "solve arenas/courier.arena -f GF<=x(home)&GF<=y(!home) --optimize, --bound, y, 0, 6",
    "synth specs/arbiter.tlsf --optimize, --param, n, 1, 4",
    "synth specs/arbiter.tlsf, --bound, x, 0, 2",
    "check arenas/printer.arena specs/printer-reacts.spec, --bound, x, 3, 6",
    "explain specs/arbiter.tlsf --optimize, --bound, x, 0, 2",
    "explain specs/arbiter.tlsf --bound x=1, --param, n, 1, 3",
    "sat -f !a&X!a&F<=x(a), --bound, x, 0, 3",
    "implies X(a) F<=x(a), --bound, x, 0, 2"
  })
  void eachAnswerIsThatOfARunForItsValueAlone(
      String command, String option, String name, long first, long last) {
    String sweep = command + " --json --sweep " + name + "=" + first + ".." + last;
    List<JsonTree> answers = run(sweep).exits(0).json().get("sweep").items();
    assertEquals(last - first + 1, answers.size());
    for (long value = first; value <= last; value++) {
      JsonTree alone = run(command + " --json " + option + " " + name + "=" + value).json();
      JsonTree answer = answers.get((int) (value - first));
      assertEquals(value, answer.get("value").value());
      assertEquals(alone.get("verdict"), answer.get("verdict"));
      assertEquals(alone.get("optimum"), answer.get("optimum"));
      assertEquals(alone.get("conflict"), answer.get("conflict"));
    }
  }

  @Test
  void explanationsThatTimeLeftOutAreUnknown() {
    JsonTree cut =
        run("explain specs/arbiter.spec --sweep x=0..1 --timeout=1e-9 --json").exits(3).json();
    assertEquals("unknown", cut.get("verdict").text());
    assertEquals("unknown", cut.get("sweep").items().get(1).get("verdict").text());
  }

  private static Invocation run(String line) {
    return Invocation.of((Object[]) line.split(" ", -1));
  }

  @Test
  void theTableIsPrintedSavedOrPlotted() throws IOException {
    String sweep = "synth specs/arbiter.tlsf --optimize --sweep n=3,1..2";
    String csv = "n,verdict,optimum,x\n3,realizable,2,2\n1,realizable,0,0\n2,realizable,1,1\n";
    assertEquals(csv, run(sweep + " --format csv").out());
    assertEquals(csv, run(sweep).out().replaceAll("(?m)^ +", "").replaceAll(" +", ","));
    run(sweep + " -o " + folder.resolve("a.csv")).exits(0);
    assertEquals(csv, Files.readString(folder.resolve("a.csv")));
    run(sweep + " -o " + folder.resolve("a.svg")).exits(0);
    assertTrue(Files.readString(folder.resolve("a.svg")).contains("<svg"));
  }

  @Test
  void standardInputServesEveryValue() {
    Invocation run =
        Invocation.withInput("!a & F<=x a", "sat", "-", "--sweep=x=0..4:4", "--format=csv");
    assertEquals("x,verdict\n0,unsatisfiable\n4,satisfiable\n", run.exits(0).out());
  }

  @Test
  void aSweepThatIsCutShortHasARowForEveryValue() {
    Invocation run =
        Invocation.of("solve", ARENA, SPEC, "--sweep=x=1..3", "--timeout=1e-9", "--json");
    assertEquals("unknown", run.exits(3).json().get("verdict").text());
    assertEquals(3, run.json().get("sweep").items().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sweep z=1..2               | did you mean 'x'",
        "--sweep x=1..2 --bound x=1   | cannot be fixed as well",
        "--sweep x=2..1               | must rise",
        "--sweep x=1..                | whole number",
        "--sweep x=0..1000000000      | 10000 values",
        "--sweep x=1..2 -o a.hoa      | no strategy"
      })
  void misuseIsRefused(String options, String words) {
    run("solve " + ARENA + " " + SPEC + " " + options).isRefusedWith(words);
  }
}
