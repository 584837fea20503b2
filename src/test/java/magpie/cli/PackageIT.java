package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import magpie.formats.PeerTool;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that the build has made, unpacked read-only under a path with blanks. */
class PackageIT {
  private static final String SOLVE =
      "magpie solve \"$HOME_OF_MAGPIE\"/{arenas/courier.arena,specs/courier.spec} --optimize";

  @TempDir static Path scratch;
  private static Path home;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(scratch.resolve("my tools"));
    Files.copy(Path.of(System.getProperty("magpie.package")), scratch.resolve("package.tar.gz"));
    shell = new Shell(scratch, scratch.resolve("links"));
    shell
        .run(
            """
            set -e
            tar xzf package.tar.gz -C 'my tools' --strip-components=1 && chmod -R a-w 'my tools'
            mkdir links && ln -s '../my tools/bin/magpie' links/magpie
            """)
        .exits(0);
  }

  @AfterAll
  static void allowDeletion() throws Exception {
    shell.run("chmod -R u+w .");
  }

  private static Invocation run(String script) throws Exception {
    return shell.run(
        "export XDG_CACHE_HOME=\"$PWD/my cache\" HOME_OF_MAGPIE='my tools'\n" + script);
  }

  @Test
  void solvesThroughALinkAndWritesNothingIntoItsFolder() throws Exception {
    Invocation run = run(SOLVE + " | head -2; find 'my tools/' -newer links");
    assertEquals(new Invocation(0, "REALIZABLE\nvaluation: x = 7\n", ""), run);
  }

  @Test
  void theFirstCommandOfTheReadmeWorksHereToo() throws Exception {
    Transcript.Step first =
        Transcript.allIn(Files.readAllLines(home.resolve("README.md"))).get(0).steps().get(0);
    Invocation run = run("cd 'my tools' && " + first.command()).exits(0);
    assertTrue(first.accepts(run.lines()), run::toString);
  }

  @Test
  void runsWhereNoCacheCanBeWritten() throws Exception {
    Invocation run = run("XDG_CACHE_HOME=/dev/null/cache " + SOLVE).exits(0);
    assertEquals("", run.err());
  }

  @Test
  void anOrdinaryRunStartsFromSharedClassesAndWithoutPicocli() throws Exception {
    // Java 17 archives no classes from a path with blanks.
    run("cp -R 'my tools' plain; MAGPIE_JAVA_OPTIONS=-Xlog:class+load:file=classes.log plain/bin/"
            + SOLVE)
        .exits(0);
    String log = Files.readString(scratch.resolve("classes.log"));
    assertTrue(log.contains("magpie.problems.Games source: shared objects file"));
    assertFalse(log.contains("picocli.CommandLine source"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MAGPIE_JAVA_OPTIONS", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersHeapAndCollectorWin(String variable) throws Exception {
    String flags =
        run(variable + "='-Xmx64m -XX:+UseParallelGC -XX:+PrintCommandLineFlags' magpie --version")
            .exits(0)
            .toString();
    assertTrue(flags.contains("MaxHeapSize=67108864") && !flags.contains("UseG1GC"), flags);
  }

  @Test
  void aJavaThatCannotStartGivesNoVerdict() throws Exception {
    run("MAGPIE_JAVA_OPTIONS=-Xmx1k " + SOLVE).isRefusedWith("Java cannot start");
    run("JAVA_HOME=$PWD " + SOLVE).isRefusedWith("cannot find Java");
  }

  @Test
  void runsUnderALimitOnItsAddressSpace() throws Exception {
    run("ulimit -v 6000000; " + SOLVE).exits(0);
  }

  @Test
  void accentsSurviveTheCLocale() throws Exception {
    Invocation run =
        run(
            "printf 'sys é: café\\né -> é\\n' > été.arena; LC_ALL=C magpie check été.arena -f 'G ¬café'; s=$?; rm été.arena; exit $s");
    assertTrue(run.exits(1).out().contains("{café} é -> é"), run.out());
  }

  @Test
  void progressAppearsOnARealTerminal() throws Exception {
    PeerTool.locate("script");
    String waiting =
        "magpie --version; script -qec 'sleep 3 | magpie sat - --timeout 1.5' /dev/null";
    assertTrue(run(waiting).exits(3).out().contains("[1 s] reading"));
  }

  @Test
  void bashCompletesOptions() throws Exception {
    Invocation run =
        run(
            """
            . 'my tools/share/bash-completion/completions/magpie'
            COMP_LINE='magpie solve --par' COMP_WORDS=(magpie solve --par) COMP_CWORD=2
            _complete_magpie; printf '%s\\n' "${COMPREPLY[@]}" | sort
            """);
    assertEquals(List.of("--param", "--pareto"), run.lines());
  }

  @Test
  void everyCommandHasAManualPageThatRenders() throws Exception {
    PeerTool.locate("man");
    for (String command : Commands.NAMES) {
      Invocation page =
          run("man --warnings -M \"$PWD/my tools/share/man\" magpie-" + command).exits(0);
      assertEquals("", page.err());
      assertTrue(page.out().contains("magpie " + command + " "), page.out());
    }
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    String notices = Files.readString(home.resolve("licenses/README.txt"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      for (Path jar : jars.filter(file -> !file.endsWith("magpie.jar")).toList()) {
        String library = jar.getFileName().toString().replaceFirst("-\\d.*", "");
        Matcher row = Pattern.compile("\n" + library + " .* (\\S+\\.txt)").matcher(notices);
        assertTrue(row.find() && Files.exists(home.resolve("licenses/" + row.group(1))), library);
      }
    }
  }

  @Test
  void theLibraryHasItsJavadoc() {
    assertTrue(Files.exists(home.resolve("docs/javadoc/magpie/api/Magpie.html")));
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertTrue(Files.readString(home.resolve("bin/magpie.cmd")).matches("(.*\r\n)+"));
  }
}
