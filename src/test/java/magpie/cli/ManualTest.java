package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import magpie.formats.PeerTool;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the README and the pages of {@code docs} against the product. */
class ManualTest {
  private static final String END_OF_STEP = "\036";
  private static final Pattern LINK =
      Pattern.compile("]\\(([\\w./-]+\\.\\w+|[\\w./-]+/)(#[^)]*)?\\)");
  private static final Pattern OUTSIDE_PROGRAM =
      Pattern.compile(
          "(?:^|[|'\"(;]\\s*)(owl|ltl2tgba|ltlsynt|ltlcross|randltl|autfilt|oink|dot|yosys|berkeley-abc|parallel|jq|cc|gcc|python3|iverilog|vvp|bzip2) ");

  @TempDir Path scratch;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** {@code -Dpages=commands,library} runs only the examples of those pages. */
  private static boolean isChosen(Path page) {
    String names = System.getProperty("pages", ".*").replace(',', '|');
    return page.getFileName().toString().matches("(" + names + ")\\.md");
  }

  @TestFactory
  List<DynamicTest> everyExamplePrintsWhatTheManualShows() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages().stream().filter(ManualTest::isChosen).toList()) {
      Path root = copyOfRoot(scratch.resolve(page.getFileName()));
      for (Transcript block : Transcript.allIn(Files.readAllLines(page))) {
        String place = page + ":" + block.line();
        tests.add(DynamicTest.dynamicTest(place, () -> run(block, place, root)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  /** A page's examples share a folder that looks like the repository, with this build as Magpie. */
  private static Path copyOfRoot(Path root) throws IOException {
    Files.createDirectories(root);
    for (String folder : List.of("arenas", "models", "specs", "scripts", "docs")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.toList()) {
          Files.copy(file, root.resolve(file));
        }
      }
    }
    Spawned.launcherIn(root.resolve("scripts"));
    return root;
  }

  private static void run(Transcript block, String place, Path root)
      throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder("exec 2>&1\nstatus=0\n");
    for (Transcript.Step step : block.steps()) {
      for (Matcher used = OUTSIDE_PROGRAM.matcher(step.command()); used.find(); ) {
        PeerTool.locate(used.group(1));
      }
      script.append("(exit $status)\n" + step.command() + "\nstatus=$?\nprintf '\\036'\n");
    }
    String[] printed =
        new Shell(root, root.resolve("scripts"))
            .run(script.toString())
            .out()
            .split(END_OF_STEP, -1);
    assertEquals(block.steps().size() + 1, printed.length, place + String.join("", printed));
    for (int i = 0; i < block.steps().size(); i++) {
      Transcript.Step step = block.steps().get(i);
      assertTrue(
          step.accepts(printed[i].lines().toList()),
          place + ": $ " + step.command() + "\n" + printed[i]);
    }
  }

  @Test
  void onlyAnEllipsisStandsForOtherLines() {
    Transcript.Step step = new Transcript.Step("", List.of("a", "...", "d"));
    assertTrue(step.accepts(List.of("a", "d")));
    assertTrue(step.accepts(List.of("a", "d", "c", "d")));
    assertFalse(step.accepts(List.of("a", "d", "e")));
    assertFalse(step.accepts(List.of("b", "d")));
    assertFalse(new Transcript.Step("", List.of()).accepts(List.of("a")));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchorsOf(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> "#" + heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void everyOptionIsInTheManual() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    Set<String> missing = new TreeSet<>();
    for (CommandLine command : Commands.all().getSubcommands().values()) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (!option.hidden()
            && Stream.of(option.names()).allMatch(name -> manual.indexOf(name) < 0)) {
          missing.add(command.getCommandName() + " " + option.longestName());
        }
      }
    }
    assertEquals(Set.of(), missing);
  }
}
