package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import magpie.formats.PeerTool;
import magpie.formats.spec.PortableText;
import magpie.logic.RandomFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spot and Owl as clients and suppliers of the commands. Each test is skipped without its tool. */
class OtherToolsTest {
  private static final List<String> ATOMS = List.of("a", "b", "c", "d");
  private static final int FORMULAS = 25;

  @TempDir Path folder;

  private static List<String> formulas(int count) {
    RandomFormulas random = new RandomFormulas(new Random(21), ATOMS, List.of());
    return Stream.generate(() -> PortableText.of(random.ltl(3))).limit(count).toList();
  }

  private static Invocation synth(String formula, String... options) {
    List<String> arguments = new ArrayList<>(List.of("synth", "--ins=a,b", "--outs=c,d", "-f"));
    arguments.add(formula);
    arguments.addAll(List.of(options));
    return Invocation.of(arguments.toArray());
  }

  @Test
  void autfiltFindsNoWordOfAControllerThatViolatesItsFormula() throws Exception {
    PeerTool autfilt = PeerTool.installed("autfilt");
    PeerTool ltl2tgba = PeerTool.installed("ltl2tgba");
    int controllers = 0;
    for (String formula : formulas(FORMULAS)) {
      Invocation run = synth(formula, "--hide-status");
      if (run.status() == 0) {
        controllers++;
        Files.writeString(folder.resolve("controller.hoa"), run.out());
        ltl2tgba.run(folder, 0, "--negate", "-f", formula, "-o", "violations.hoa");
        autfilt.run(folder, 0, "-q", "-v", "--is-empty", "controller.hoa");
        autfilt.run(folder, 1, "-q", "--intersect=violations.hoa", "controller.hoa");
      } else {
        run.exits(1);
      }
    }
    assertTrue(controllers > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--buchi", "--parity"})
  void autfiltFindsTranslationsEquivalentToSpots(String kind) throws Exception {
    PeerTool autfilt = PeerTool.installed("autfilt");
    PeerTool ltl2tgba = PeerTool.installed("ltl2tgba");
    for (String formula : formulas(FORMULAS)) {
      Invocation run = Invocation.of("translate", kind, "-f", formula).exits(0);
      Files.writeString(folder.resolve("magpie.hoa"), run.out());
      ltl2tgba.run(folder, 0, "-f", formula, "-o", "spot.hoa");
      autfilt.run(folder, 0, "-q", "--equivalent-to=spot.hoa", "magpie.hoa");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl ltl2dpa -f %f", "ltl2tgba -DP -f %f"})
  void anotherTranslatorGivesTheRightVerdicts(String command) {
    PeerTool.installed(command.substring(0, command.indexOf(' ')));
    synth("G(a -> F<=x c) & G(b -> F<=x d) & G !(c & d)", "--translator", command).exits(0);
    synth("F_p G c & (G F a -> G F c) & G(b -> !c)", "--translator", command).exits(1);
  }
}
