package magpie.cli.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import magpie.cli.Invocation;
import magpie.cli.JsonTree;
import magpie.cli.Spawned;
import magpie.formats.PeerTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A problem that reads a named pipe waits until the test feeds it, so no test needs a clock. */
@Timeout(120)
class BatchCommandTest {
  private static final String RING = "state a: p\nstate b\na -> b 2\nb -> a 3\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path pipe(String name) throws Exception {
    PeerTool.locate("mkfifo");
    assertEquals(
        0, new ProcessBuilder("mkfifo", folder.resolve(name).toString()).start().waitFor());
    return folder.resolve(name);
  }

  private static Map<String, JsonTree> rows(List<String> lines) {
    return lines.stream()
        .map(JsonTree::parse)
        .collect(Collectors.toMap(row -> row.get("problem").text(), row -> row));
  }

  private static List<String> problemsIn(Path csv) throws IOException {
    return Files.readAllLines(csv).stream().skip(1).map(line -> line.split(",", 2)[0]).toList();
  }

  @Test
  void eachProblemGetsARowWhateverBecomesOfIt() throws Exception {
    write("ring.arena", RING);
    write("big.arena", "state a: p\n" + "a -> a\n".repeat(3_000_000));
    pipe("silent");
    Path manifest =
        write(
            "all.txt",
            """
            best: check ring.arena -f 'G F<=x p' --optimize --timeout=100
            no: check ring.arena -f 'G p' --json --timeout 100
            wrong: check ring.arena -f 'G q' --timeout 100
            large: check big.arena -f 'G p' --timeout 100
            slow: check silent -f 'G p'
            """);
    Invocation batch =
        Invocation.of("batch", manifest, "--format=jsonl", "-j2", "--timeout=0.2", "--memory=24m")
            .exits(0);
    Map<String, JsonTree> rows = rows(batch.lines());
    JsonTree best = rows.get("best");
    assertEquals("holds", best.get("verdict").text());
    assertEquals(3L, best.get("optimum").value());
    assertEquals(Map.of("x", 3L), best.get("valuation").value());
    assertEquals(2L, best.get("arenaVertices").value());
    assertTrue((Double) best.get("seconds").value() > 0);
    if (Files.exists(Path.of("/proc/self/status"))) {
      assertTrue((Long) best.get("memoryMB").value() > 10);
    }
    assertEquals("violated", rows.get("no").get("verdict").text());
    assertTrue(rows.get("wrong").get("message").text().startsWith("<formula>:1:3: "));
    assertTrue(
        rows.get("large").get("message").text().matches("out of memory with a heap of 2\\d MB"));
    assertEquals("out of time", rows.get("slow").get("message").text());
    assertEquals("5 problems: 1 error, 1 holds, 2 unknown, 1 violated", batch.err().strip());
  }

  @Test
  void explainGetsItsVerdictAlsoUnderTheOptionsOfASearch() throws IOException {
    write("ring.arena", RING);
    Path manifest = write("all.txt", "why: explain ring.arena -f 'G p'\n");
    Invocation batch = Invocation.of("batch", manifest, "--", "--realizability").exits(0);
    assertEquals("1 problem: 1 unrealizable", batch.err().strip());
  }

  @Test
  void jobsRunAtTheSameTime() throws Exception {
    Path first = pipe("first");
    Path second = pipe("second");
    Path manifest = write("all.txt", "a: sat first\nb: sat second\n");
    Path table = folder.resolve("table.csv");
    CompletableFuture<Invocation> batch =
        CompletableFuture.supplyAsync(
            () -> Invocation.of("batch", manifest, "--jobs=2", "-o", table));
    Files.writeString(second, "p");
    Files.writeString(first, "p");
    batch.get().exits(0);
    assertEquals(Set.of("a", "b"), Set.copyOf(problemsIn(table)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void killedBatchLosesAndRepeatsNoRowAndLeavesNoProcess(boolean forcibly) throws Exception {
    Path waiting = pipe("waiting");
    Path manifest = write("all.txt", "a: sat -f p\nb: sat waiting\n");
    Path table = folder.resolve("table.csv");
    Process batch =
        new ProcessBuilder(
                Spawned.launcherIn(folder).toString(),
                "batch",
                manifest.toString(),
                "-o",
                table.toString())
            .start();
    // The pipe opens once the second problem runs.
    try (OutputStream unfed = Files.newOutputStream(waiting)) {
      unfed.flush();
      Invocation.of("batch", manifest, "-o", table).isRefusedWith("another batch");
      ProcessHandle run = batch.children().findAny().orElseThrow();
      // A terminal or a scheduler signals both; a person with kill -9, only the batch.
      assertTrue(forcibly ? batch.toHandle().destroyForcibly() : run.destroy());
      batch.waitFor();
      while (run.info().command().isPresent()) {
        Thread.sleep(10);
      }
    } finally {
      batch.destroyForcibly();
    }
    assertEquals(List.of("a"), problemsIn(table));
    String before = Files.readString(table);

    Files.delete(waiting);
    write("waiting", "p & !p");
    Invocation again = Invocation.of("batch", manifest, "-o", table).exits(0);
    assertEquals("2 problems: 1 already in the table, 1 unsatisfiable", again.err().strip());
    assertEquals(List.of("a", "b"), problemsIn(table));
    assertTrue(Files.readString(table).startsWith(before));
  }

  @Test
  void folderIsSolvedWithTheOptionsForAll() throws IOException {
    write("ring.arena", RING);
    write("ring.spec", "G F<=x p");
    JsonTree row =
        Invocation.of("batch", folder, "--format=jsonl", "--", "--optimize").exits(0).json();
    assertEquals("solve ring.arena ring.spec --optimize", row.get("command").text());
    assertEquals(3L, row.get("optimum").value());
    assertEquals(1L, row.get("strategyStates").value());
  }

  private Invocation shell(String script) throws Exception {
    write("all.txt", "a: sat -f p\nb: sat -f p\nc: sat -f p\n");
    return Invocation.ofShell(
        script,
        folder,
        Map.of(
            "MAGPIE",
            Spawned.launcherIn(folder).toString(),
            "SCRIPTS",
            Path.of("scripts").toAbsolutePath().toString()));
  }

  @Test
  void gnuParallelRunsEachProblemInOneShard() throws Exception {
    PeerTool.locate("parallel");
    shell("\"$SCRIPTS/batch-parallel\" 2 all.txt 'the results' --timeout 100").exits(0);
    assertEquals(List.of("a", "c"), problemsIn(folder.resolve("the results/shard-1-of-2.csv")));
    assertEquals(List.of("b"), problemsIn(folder.resolve("the results/shard-2-of-2.csv")));
    shell("\"$SCRIPTS/batch-parallel\" 1 all.txt 'the results'").isRefusedWith("number of shards");
  }

  @Test
  void gnuParallelRewritesNothingInTheArguments() throws Exception {
    PeerTool.locate("parallel");
    Files.setPosixFilePermissions(
        write("words", "#!/bin/sh\nprintf '%s|' \"$@\"\n"),
        PosixFilePermissions.fromString("rwx------"));
    Invocation run =
        shell(
            "MAGPIE=./words \"$SCRIPTS/batch-parallel\" 1 '{}' '{.}' -f \"a{2} 'b' \\$c\" ::: '{#}' ''");
    assertEquals(
        "batch|{}|--shard|1/1|-o|{.}/shard-1-of-1.csv|-f|a{2} 'b' $c|:::|{#}||",
        run.exits(0).out());
  }

  @Test
  void slurmTaskRunsItsShardOfAWholeArrayOnly() throws Exception {
    String task =
        "SLURM_MEM_PER_NODE=400 SLURM_ARRAY_TASK_MIN=%d SLURM_ARRAY_TASK_ID=%d SLURM_ARRAY_TASK_MAX=%d"
            + " SLURM_ARRAY_TASK_COUNT=%d \"$SCRIPTS/batch.slurm\" all.txt results";
    shell(task.formatted(0, 1, 2, 3)).exits(0);
    assertEquals(List.of("b"), problemsIn(folder.resolve("results/shard-2-of-3.csv")));
    shell(task.formatted(2, 2, 2, 1)).isRefusedWith("whole array");
    shell(task.formatted(1, 1, 2, 2)).isRefusedWith("another array");
  }

  @Test
  void misuseIsRefusedBeforeAnyRun() throws IOException {
    Invocation.of("batch", folder).isRefusedWith("no problem");
    Path manifest = write("all.csv", "sat -f p");
    for (String shard : List.of("0/2", "3/2", "1", "1/0")) {
      Invocation.of("batch", manifest, "--shard", shard).isRefusedWith("from 1 to N");
    }
    Invocation.of("batch", manifest, "--threads=0").isRefusedWith("--threads");
    Invocation.of("batch", manifest, "--jobs=0").isRefusedWith("--jobs");
    Invocation.of("batch", manifest, "--memory=lots").isRefusedWith("--memory");
    Invocation.of("batch", manifest, "--timeout=-1").isRefusedWith("--timeout");
    Invocation.of("batch", manifest, "-o", folder.resolve("a.xlsx"))
        .isRefusedWith(".csv or .jsonl");
    Invocation.of("batch", manifest, "-o", manifest).isRefusedWith("is an input");
    Invocation.of("batch", manifest, manifest).isRefusedWith("one manifest");
    Invocation.of("batch", "arenas/courier.arena").isRefusedWith("is an arena");
  }
}
