package magpie.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import magpie.cli.Invocation;
import magpie.cli.JsonTree;
import magpie.cli.Shell;
import magpie.formats.spec.PortableText;
import magpie.logic.RandomFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users of ltlsynt and Strix type. */
class HabitsTest {
  private static final String COPY = "G(a <-> b)";
  private static final String FORESEE = "G(X a <-> b)";

  @TempDir Path folder;

  private static Invocation synth(Object... options) {
    return Invocation.of(Stream.concat(Stream.of("synth"), Stream.of(options)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void flagsHaveTheirMeaningThere() {
    assertEquals("REALIZABLE\n", synth("--inputs=a", "-f", COPY, "-r").exits(0).out());
    for (String flag : List.of("--aiger=isop", "--aiger=both+ud+dc", "-a")) {
      assertTrue(synth("--ins=a", flag, "-f", COPY).lines().get(1).startsWith("aag "), flag);
    }
    for (String flag : List.of("--dot", "--dot=a", "-d")) {
      assertTrue(synth("--ins=a", flag, "-f", COPY).lines().get(1).startsWith("digraph"), flag);
    }
    assertEquals("UNREALIZABLE\n", synth("--ins=a", "--dot", "-f", FORESEE).exits(1).out());
    assertEquals("HOA: v1", synth("--ins=a", "--hoaf=t", "-f", COPY).lines().get(1));
    synth("--ins=a", "--aiger=out.aag", "-f", COPY).isRefusedWith("-o out.aag");
    synth("--tlsf=specs/arbiter.tlsf/n=3", "--bound=x=1", "-r").exits(1);
    synth("--tlsf=specs/arbiter.tlsf/n=2", "--bound=x=1", "-r").exits(0);
  }

  @Test
  void aControllerWithFarTooManyStatesIsPrintedAsACircuit() throws IOException {
    String register =
        "inputs a[16]\noutputs b[16]\nguarantee forall i in 0..15: G(a[i] <-> X b[i])";
    Invocation delayed = synth(write("register.spec", register)).exits(0);
    assertTrue(delayed.lines().get(1).startsWith("aag "), delayed::toString);
    assertTrue(delayed.err().contains("too many states for HOA"));
    for (String table : List.of("dot", "text", "hoa", "json")) {
      synth("-f", register, "--format", table).isRefusedWith("write it as a circuit");
    }
  }

  @Test
  void tuningIsIgnoredAndWhatWouldChangeTheQuestionIsRefused() {
    Invocation tuned = synth("--ins=a", "--algo=lar", "--simplify", "sat", "-f", COPY).exits(0);
    assertTrue(tuned.err().contains("ignored"));
    synth("--unobservable-ins=a", "-f", COPY).isRefusedWith("sees every input");
    synth("--ins=a", "-f", COPY, "--realiz").isRefusedWith("'--realizability'");
  }

  @Test
  void verifyChecksEitherPlayersStrategyAndTheCircuit() {
    for (String formula : List.of(COPY, FORESEE, "G(a -> F<=x b) & G F !b")) {
      for (String format : List.of("--aiger", "--hoaf")) {
        Invocation run = synth("--ins=a", "-f", formula, "--verify", format, "--json");
        assertTrue(run.json().get("notes").text().contains("was verified"), run.toString());
      }
    }
    synth("--ins=a", "-f", COPY, "--verify", "-r").isRefusedWith("no strategy");
  }

  @Test
  void aPartitionFileListsTheSignals() throws IOException {
    synth("--part-file", write("a", "# c\n.inputs a\n.outputs b\n"), "-f", FORESEE).exits(1);
    synth("--part-file", write("b", ".outputs\n a"), "-f", FORESEE).exits(0);
    synth("--part-file", write("c", ".inputs a\n.hidden b"), "-f", COPY).isRefusedWith("c:2:1");
  }

  @Test
  void severalFormulasAreSeparateProblems() throws IOException {
    List<String> verdicts = List.of("REALIZABLE", "UNREALIZABLE", "REALIZABLE");
    Invocation run = synth("--ins=a", "-r", "-f", COPY, "-f", FORESEE, "-f", "G F b").exits(1);
    assertEquals(verdicts, run.lines());
    Path lines = write("lines.ltl", COPY + "\n\n" + FORESEE + "\nG F b\n");
    assertEquals(verdicts, synth("--ins=a", "-r", "-F", lines).exits(1).lines());
    JsonTree answer = synth("--ins=a", "--json", lines).json();
    assertEquals("unrealizable", answer.get("verdict").text());
    assertTrue(answer.get("problems").items().get(2).has("strategy"));
    synth("--ins=a", lines, "-o", folder.resolve("a.hoa")).isRefusedWith("3 formulas");
    synth("--ins=a", write("slip.ltl", "G b\nF b\nG (b")).isRefusedWith("slip.ltl:3:");
    assertTrue(synth("--ins=a", "--format=c", "-f", COPY, "-f", "G F b").out().contains("G F b"));
    Invocation.of("sat", "-f", "a", "-f", "b").isRefusedWith("join them");
  }

  @Test
  void aFormulaOverSeveralLinesStaysOneProblem() throws IOException {
    assertEquals(
        List.of("UNREALIZABLE"), synth("--ins=a", "-r", write("a", "G b\n& F !b\n")).lines());
  }

  @Test
  void aPatternDeclaresAWordOnlyForItsCapital() {
    synth("--outs=/^Gr/", "-f", "G(req <-> Grant)").exits(0);
    synth("--outs=/^[A-Z]/", "-f", "G(req <-> Grant)").exits(0);
    synth("--outs=/^[^i]/", "-f", "G(o <-> Xi)").exits(1);
    synth("--outs=/b/", "-f", "G(a <-> Xb) & GFb").exits(1);
    synth("--ins=/^r[[:digit:]]{1,2}$/", "-f", "G(X r12 <-> g)").exits(1);
  }

  @Test
  void strixsNameOfAFormatGetsAWarning() throws Exception {
    Invocation run = Shell.in(folder).run("magpie synth --ins=a -f 'G b' -o aag && ls").exits(0);
    assertTrue(run.err().contains("give --aiger"), run.err());
    assertTrue(run.out().endsWith("\naag\n"));
  }

  @Test
  void theOptimumIsShownBesideAPrintedController() {
    String formula = "G(a -> F<=x b) & G(b -> X !b)";
    Invocation run = synth("--ins=a", "-f", formula, "--optimize").exits(0);
    assertEquals("valuation: x = 1\noptimum: 1\n", run.err());
    assertEquals("HOA: v1", run.lines().get(1));
    assertEquals("", synth("--ins=a", "-f", formula, "--optimize", "-q").err());
  }

  @Test
  void verifyAgainstAnAutomatonAgreesWithVerifyAgainstItsFormula() throws IOException {
    RandomFormulas random = new RandomFormulas(new Random(3), List.of("a", "b"), List.of());
    Path strategy = folder.resolve("strategy.json");
    Path automaton = folder.resolve("game.ehoa");
    int[] statuses = new int[2];
    for (int round = 0; round < 60; round++) {
      String own = PortableText.of(random.ltl(3));
      String other = round % 3 == 0 ? own : PortableText.of(random.ltl(3));
      synth("--ins=a", "--outs=b", "-f", own, "-o", strategy);
      Invocation.of("translate", "-P", "-f", other, "-o", automaton).exits(0);
      int status = Invocation.of("verify", "-f", other, "--strategy", strategy).status();
      Invocation run =
          Invocation.of("verify", automaton, "--ins=a", "--outs=b", "--strategy", strategy);
      assertEquals(status == 1, run.exits(status).out().contains("counterexample"));
      statuses[status]++;
    }
    assertTrue(statuses[0] > 10 && statuses[1] > 10);
  }

  @Test
  void aStrategyOnAnArenaIsCheckedAgainstAnAutomaton() throws IOException {
    Path arena = write("a.arena", "sys u: p\nsys v\nu -> u\nu -> v\nv -> u\n");
    Path strategy = folder.resolve("strategy.json");
    Path automaton = folder.resolve("game.hoa");
    Invocation.of("translate", "-P", "-f", "G F !p", "-o", automaton).exits(0);
    Invocation.of("solve", arena, "--automaton", automaton, "-o", strategy).exits(0);
    Invocation.of("verify", arena, "--automaton", automaton, "--strategy", strategy).exits(0);
    Invocation.of("solve", arena, "-f", "G p", "-o", strategy).exits(0);
    Invocation.of("verify", arena, "--automaton", automaton, "--strategy", strategy).exits(1);
  }
}
