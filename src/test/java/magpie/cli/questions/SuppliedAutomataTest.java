package magpie.cli.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import magpie.cli.Invocation;
import magpie.formats.PeerTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output of {@code translate} as the automaton of {@code solve} and {@code synth}. */
class SuppliedAutomataTest {
  private static final String RESPONSE = "G(q -> F<=x p)";

  /** The environment may wait for ever at no cost, unless it has just asked. */
  private static final String FREE_WAIT =
      """
      environment idle
      environment asked: q
      system done: p
      idle -> idle 0
      idle -> asked 1
      asked -> done 3
      done -> idle 1
      """;

  @TempDir Path folder;

  private Path translation(String formula) {
    Path file = folder.resolve("automaton.hoa");
    Invocation.of("translate", "--parity", "-f", formula, "-o", file).exits(0);
    return file;
  }

  private Invocation solve(String arena, String formula, String translated) throws IOException {
    Path file = Files.writeString(folder.resolve("game.arena"), arena);
    return Invocation.of("solve", file, "-f", formula, "--automaton", translation(translated));
  }

  private Invocation synth(String formula, String translated) {
    return Invocation.of(
        "synth", "--ins=q", "--outs=p", "-f", formula, "--automaton", translation(translated));
  }

  @Test
  void namedCostsAreAnArenasWhereNoneIsDeclared() throws IOException {
    assertEquals(
        List.of("REALIZABLE", "valuation: x = 3"),
        solve(FREE_WAIT, RESPONSE, "G(q -> F<=x@time p)").lines().subList(0, 2));
    Invocation.of("translate", "-f", "F<=3@time p").isRefusedWith("'time' is not declared");
    assertEquals(
        Invocation.of("translate", "-f", "F<=3 p").exits(0).out(),
        Invocation.of("translate", "-f", "F<=3@cost p").out());
  }

  @Test
  void anAutomatonThatIgnoresFreeCyclesGivesNoWrongLoss() throws IOException {
    solve(FREE_WAIT, RESPONSE, RESPONSE).isRefusedWith("must read 'costly_0'");
  }

  @Test
  void anAutomatonThatCountsStepsServesOnlyWhereItsWinnerIsRight() throws IOException {
    solve(FREE_WAIT, "G(q -> F<=3 p)", "G(q -> F<=3 p)").exits(0);
    solve(FREE_WAIT, "G(q -> F<=0 p)", "G(q -> F<=0 p)").exits(1);
    solve(FREE_WAIT, "G(q -> F<=2 p)", "G(q -> F<=2 p)").isRefusedWith("arena's costs");
  }

  @Test
  void theAutomatonOfAnotherFormulaIsFoundOut() {
    synth("G(q -> F p)", "G !p").isRefusedWith("not that of the specification");
    synth("G(q -> F p)", "G q").isRefusedWith("not that of the specification");
    synth("G(q -> F p)", RESPONSE).isRefusedWith("give the specification that it was made from");
    synth("G(q -> F p)", "G pp").isRefusedWith("did you mean 'p'");
  }

  @Test
  void aLossThatCannotBeCheckedSaysSo() {
    Invocation run = synth(RESPONSE, "G q").exits(1);
    assertTrue((run.out() + run.err()).contains("rests on the automaton"), run::toString);
  }

  @Test
  void theColoursAvoidTheUsersNames() {
    String formula = "G(tick_0 -> F<=x p) & G F !p";
    Path automaton = translation(formula);
    Invocation.of("synth", "--ins=tick_0", "-f", formula, "--automaton", automaton).exits(0);
  }

  @ParameterizedTest
  @CsvSource({"G(q <-> p), false, 0", "G(q <-> p), true, 1", "G F q <-> G F p, true, 0"})
  void theStrategyForAnExtendedAutomatonWinsForItsFormula(String formula, boolean moore, int status)
      throws IOException {
    String text = Files.readString(translation(formula));
    assertTrue(text.contains("AP: 2 \"q\" \"p\""), text);
    Path game =
        Files.writeString(
            folder.resolve("game.ehoa"), text.replace("--BODY--", "controllable-AP: 1\n--BODY--"));
    Path strategy = folder.resolve("strategy.json");
    String semantics = "--semantics=" + (moore ? "Moore" : "Mealy");
    Invocation.of("synth", game, semantics, "-o", strategy).exits(status);
    Invocation.of("verify", "--ins=q", semantics, "-f", formula, "--strategy", strategy).exits(0);
  }

  @Test
  void aTranslatorsAutomatonDecidesTheGame() {
    PeerTool.installed("cat");
    String command = "cat '" + translation("G(q <-> p)") + "'";
    List<String> synth = List.of("synth", "--ins=q", "-f", "G(q <-> p)", "--translator", command);
    Invocation.of(synth.toArray()).exits(0);
    translation("G(q <-> p) & F q");
    Invocation.of(synth.toArray()).exits(1);
  }
}
