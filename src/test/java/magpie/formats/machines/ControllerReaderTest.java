package magpie.formats.machines;

import static magpie.formats.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import magpie.formats.DamagedTexts;
import magpie.formats.RandomMachines;
import magpie.formats.aiger.AigerWriter;
import magpie.formats.arena.ArenaReader;
import magpie.formats.hoa.printing.HoaWriter;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Request;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControllerReaderTest {
  private static final Signals MEALY = new Signals(List.of("r"), List.of("g"), false);
  private static final Request PLAIN = Request.of(Valuation.EMPTY, null);
  private static final String HOA =
      "HOA: v1~Start: 0~AP: 2 \"g\" \"r\"~Acceptance: 0 t~controllable-AP: 0~--BODY--~State: 0~";

  private static SourceText source(String lines) {
    return SourceText.of("c", lines.replace('~', '\n'));
  }

  private static Specification specification(String formula) {
    return SpecificationReader.read(source(formula), Set.of());
  }

  private static Verdict verdict(String controller, String formula) {
    Job job = Job.unlimited();
    Strategy machine =
        ControllerReader.readEveryBehaviour(source(controller), MEALY, job).strategy();
    return Checks.verify(machine, specification(formula).withSignals(MEALY), PLAIN, job).verdict();
  }

  private static byte[] hoa(Strategy strategy) throws IOException {
    StringBuilder text = new StringBuilder();
    HoaWriter.write(strategy, "", text, Job.unlimited());
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static SourceText saved(byte[] bytes) {
    return SourceText.read("c", new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hoa", "aag", "aig"})
  void whatIsWrittenIsReadBack(String format) throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 40; round++) {
      SignalMachine machine = RandomMachines.next(random);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (format.equals("hoa")) {
        out.write(hoa(machine));
      } else {
        out.write((round % 2 == 0 ? "" : "REALIZABLE\n").getBytes(StandardCharsets.UTF_8));
        AigerWriter.write(machine, format.equals("aig"), out, Job.unlimited());
      }
      SignalMachine read =
          ControllerReader.read(saved(out.toByteArray()), machine.signals(), Job.unlimited())
              .strategy();
      RandomMachines.assertSameBehaviour(
          machine, (state, letter) -> RandomMachines.step(read, state, letter), read.initial());
    }
  }

  @ParameterizedTest
  @CsvSource({"G F<=9 b, REALIZABLE", "G F<=1 b, UNREALIZABLE"})
  void aStrategyOnAnArenaIsReadBackFromHoa(String formula, Verdict verdict) throws IOException {
    Arena arena =
        ArenaReader.read(
            source(
                "system u~env v~env w: b~u -> u~u -> v | w~v -> w 2~v -> w~v -> w 3~w -> u~w -> w"));
    Job job = Job.unlimited();
    var outcome = Games.solve(arena, specification(formula), PLAIN, job);
    assertEquals(verdict, outcome.verdict());
    ArenaStrategy written = (ArenaStrategy) outcome.strategy();
    ArenaStrategy read = ControllerReader.read(saved(hoa(written)), arena, job).strategy();
    assertEquals(written.player(), read.player());
    assertArrayEquals(written.edgeOf(), read.edgeOf());
  }

  @Test
  void anOpenOutputIsCheckedWithBothValues() {
    String machine = HOA + "[1&0] 0~[!1] 0~--END--";
    assertEquals(Verdict.HOLDS, verdict(machine, "G(r -> g)"));
    assertEquals(Verdict.VIOLATED, verdict(machine, "G(g -> r)"));
    assertEquals(Verdict.VIOLATED, verdict(machine, "G g"));
  }

  @Test
  void afterAnInputWithoutAnEdgeAnythingMayHappen() {
    String machine = HOA + "[1&0] 0~--END--";
    assertEquals(Verdict.HOLDS, verdict(machine, "G r -> G g"));
    assertEquals(Verdict.VIOLATED, verdict(machine, "G(r -> g)"));
  }

  @Test
  void gatesComeInAnyOrderAndNamelessSignalsByPosition() {
    assertEquals(Verdict.HOLDS, verdict("aag 9 1 0 1 2~8~18~18 4 8~4 8 1~", "G(g <-> r)"));
  }

  @Test
  void aMooreMachineMayNotReadTheSameStep() {
    for (String copying : List.of("aag 1 1 0 1 0~2~2~", HOA + "[1&0 | !1&!0] 0~--END--")) {
      assertRefused(
          copying.startsWith("aag") ? "1:1" : "3:1",
          "'g' depends on this step's inputs",
          () -> ControllerReader.read(source(copying), MEALY.withMoore(true), Job.unlimited()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "aag 2 1 0 1 1~2~4~4 4 2~, 3:1, depends on itself",
    "aag 2 1 0 1 0~2~4~, 3:1, has this literal",
    "aag 2 1 1 1 0~2~4 2 4~4~, 3:5, start at 0 or 1",
    "aag 1 1 0 1 0 1~2~2~2~, 1:15, no bad states",
    "aag 1 1 0 1 99999~2~2~, 1:13, at most",
    "aag 1 1 0 1 0~2~2~i0 r~o0 h~, 1:1, does not set the signal 'g'",
    "REALIZABLE~, 1:1, no controller follows"
  })
  void aWrongFileIsRefusedAtItsPlace(String lines, String place, String words) {
    assertRefused(place, words, () -> ControllerReader.read(source(lines), MEALY, Job.unlimited()));
  }

  @Test
  void damagedCircuitsGiveResultsOrLocatedErrors() {
    DamagedTexts.giveResultsOrLocatedErrors(
        "aag 4 1 1 1 2\n2\n4 7 1\n8\n6 4 2\n8 7 2\ni0 r\nl0 state\no0 g\nc\nby a tool\n",
        text -> ControllerReader.read(text, MEALY, Job.unlimited()));
  }
}
