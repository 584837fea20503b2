package magpie.formats.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import magpie.formats.PeerTool;
import magpie.io.SourceText;
import magpie.logic.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Magpie reads LTL as Spot does, by the judgement of Spot's own tools. */
class SpotSyntaxTest {
  private static final List<String> PREFIXES =
      List.of("", "", "!", "~", "G", "F ", "X", "[]", "<>");
  private static final List<String> INFIXES =
      List.of("U", "W", "M", "R", "V", "&", "&&", "|", "||", "xor", "^", "->", "=>", "<->", "<=>");

  @TempDir Path folder;

  @Test
  void operatorsWithoutParenthesesGroupAlike() throws Exception {
    Random random = new Random(1);
    List<String> formulas = new ArrayList<>();
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder("a");
      for (String atom : List.of("b", "c", "d")) {
        text.append(' ').append(INFIXES.get(random.nextInt(INFIXES.size())));
        text.append(' ').append(PREFIXES.get(random.nextInt(PREFIXES.size()))).append(atom);
      }
      formulas.add(text.toString());
    }
    assertReadAlike(formulas);
  }

  @Test
  void whatSpotPrintsInEachSyntaxIsReadAlike() throws Exception {
    for (String syntax : List.of("--spot", "--spin", "--utf8")) {
      assertReadAlike(run("randltl", syntax, "-n", "60", "--tree-size=10", "-r0", "a", "b", "p0"));
    }
  }

  private void assertReadAlike(List<String> formulas) throws Exception {
    List<String> claims = new ArrayList<>();
    for (String text : formulas) {
      Formula read = SpecificationReader.read(SourceText.of("f", text), Set.of()).formula();
      claims.add("(" + text + ") <-> " + PortableText.of(read));
    }
    Path file = Files.write(folder.resolve("claims.ltl"), claims);
    assertFalse(claims.isEmpty());
    assertEquals(List.of(), run("ltlfilt", "-F", file.toString(), "-v", "--equivalent-to=1"));
  }

  private static List<String> run(String program, String... arguments) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(PeerTool.locate(program).getPath());
    builder.command().addAll(List.of(arguments));
    Process process = builder.redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      return output.lines().toList();
    }
  }
}
