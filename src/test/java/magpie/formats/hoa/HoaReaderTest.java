package magpie.formats.hoa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import magpie.formats.DamagedTexts;
import magpie.formats.ListedRuns;
import magpie.formats.hoa.printing.AutomatonPrinter;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.LassoWord;
import magpie.logic.RandomFormulas;
import magpie.model.ListedAutomaton;
import magpie.model.ListedAutomaton.Edge;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoaReaderTest {
  private static final List<String> ATOMS = List.of("a", "b");

  private static ListedAutomaton read(String text) {
    return HoaReader.read(SourceText.of("t.hoa", text), Job.unlimited());
  }

  private static String file(String header, String body) {
    return "HOA: v1\nAP: 2 \"a\" \"b\"\n" + header + "\n--BODY--\n" + body + "\n--END--\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          G F a     # Start: 0 acc-name: co-Buchi Acceptance: 1 Inf(0) # State: 0 [0] 0 {0} [!0] 0
          F G a     # Start: 0 Acceptance: 1 Fin(0) # State: 0 [0] 0 [!0] 1 State: 1 "x" {0} [0] 0 [!0] 1
          G a       # Start: 0 Acceptance: 0 t      # State: 0 [0] 0
          false     # Acceptance: 0 t               # State: 0 [t] 0
          false     # Start: 0 Acceptance: 0 f      # State: 0 [t] 0
          false     # States: 2 Start: 0 Acceptance: 0 t # State: 0 [t] 1
          a         # Start: 2000000000 Acceptance: 0 t # State: 7 [t] 7 State: 2000000000 [0] 7
          F G a     # Start: 0 Acceptance: 1 Fin(!0) # State: 0 [0] 0 {0} [!0] 0
          G F !a    # Start: 0 Acceptance: 1 Inf(!0) # State: 0 [0] 0 {0} [!0] 0
          G F (a & !b) # Start: 0 Acceptance: 1 Inf(0) # State: 0 0 0 {0} 0 0
          a & X G b # Start: 0 Acceptance: 0 t      # State: [0] 0 1 State: [1] 1 1
          G(a | b)  # Start: 0 Start: 0 Acceptance: 0 t # State: 0 [0] 0 [1] 0 [f] 1
          G(a -> b) # Start: 0 Alias: @x !!0 Alias: @y @x & !1 Acceptance: 0 t # State: 0 [!@y] 0
          G(a | b)  # Start: 0 tool: "x" own-header: t 1 Acceptance: 0 t # State: 0 [0 | !0 & 1] /* /* */ */ 0
          G F a | F G !b # Start: 0 Acceptance: 2 Inf(0) | Fin(1) # State: 0 [0] 0 {0} [!0&1] 0 {1} [!0&!1] 0
          G F a & F G !b # Start: 0 Acceptance: 2 Fin(1) & Inf(0) # State: 0 [1] 0 {1} [0&!1] 0 {0} [!0&!1] 0
          G(a <-> b) # Start: 0 Acceptance: 0 t controllable-AP: 1 spot-state-player: 0 1 1 # State: 0 [0] 1 [!0] 2 State: 1 [1] 0 State: 2 [!1] 0
          G F a & G F b # Start: 1 Acceptance: 2 Inf(0)&Inf(1) controllable-AP: 1 spot-state-player: 1 0 # State: 1 [0] 0 {0} [!0] 0 State: 0 [1] 1 {1} [!1] 1
          """)
  void readsTheLanguage(String formula, String header, String body) {
    ListedRuns.assertLanguage(
        SpecificationReader.read(SourceText.of("formula", formula), Set.of()).formula(),
        read(file(header, body)),
        ATOMS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          Start: 0 Acceptance: 0 t spot-state-player: 0 1 # State: 0 [t] 1 # 3:26: this split game ('spot-state-player:') is not read, since it has no
          Start: 0 Acceptance: 0 t spot-state-player: 1 0 controllable-AP: 1 # State: 0 [t] 1 # 3:26: this split game ('spot-state-player:') is not read, since the system moves first
          Start: 0 Acceptance: 0 t spot-state-player: 0 0 controllable-AP: 1 # State: 0 [t] 1 # 3:26: this split game ('spot-state-player:') is not read, since one player moves twice
          Start: 0 Acceptance: 0 t spot-state-player: 0 1 controllable-AP: 1 # State: 0 [1] 1 # 3:26: this split game ('spot-state-player:') is not read, since state 0 reads the other
          Start: 0 Acceptance: 0 t spot-state-player: 0 1 controllable-AP: 1 # State: 0 [0] 1 # 3:26: this split game ('spot-state-player:') is not read, since state 0 lacks an edge
          Start: 0 Acceptance: 0 t spot-state-player: 0 controllable-AP: 1 # State: 0 [t] 1 # 3:26: this split game ('spot-state-player:') is not read, since state 1 has no player
          properties: deterministic Acceptance: 0 t # State: 0 [0] 0 [1] 1 # 5:16: the automaton is not deterministic
          Acceptance: 1 Inf(0)              # State: 0 [0] 0 [1] 0 {0} # not deterministic
          Start: 0 Start: 1 Acceptance: 0 t # State: 0           # two start states
          Start: 0&1 Acceptance: 0 t        # State: 0           # alternating
          Acceptance: 0 t                   # State: 0 [t] 0&1   # alternating
          acc-name: Buchi                   # State: 0           # no 'Acceptance:'
          Acceptance: 1 Inf(1)              # State: 0           # no acceptance set 1
          Acceptance: 0 t                   # State: 0 [t] 0 {0} # no acceptance set 0
          Acceptance: 99999 t               # State: 0           # limit
          States: 1 Acceptance: 0 t         # State: 0 [t] 1     # no state 1
          Acceptance: 0 t                   # State: 0 [2] 0     # no proposition 2
          controllable-AP: 2 Acceptance: 0 t # State: 0          # no proposition 2
          Acceptance: 0 t                   # State: 0 [@x] 0    # declares '@x'
          Acceptance: 0 t                   # State: 0 State: 0  # listed twice
          Acceptance: 0 t                   # State: 0 0 0 0     # 2^2 letters
          Acceptance: 0 t                   # State: [0] 0 [1] 0 # so has its state
          Stats: 1 Acceptance: 0 t          # State: 0           # did you mean 'States:'?
          Acceptance: 0 t                   # State: 0 --ABORT-- # gave it up
          Acceptance: 0 t                   # --END-- HOA: v1    # second automaton
          Acceptance: 0 t                   # State: 0 [0 1] 0   # expected ']', but found '1'
          """)
  void explainsFaultyAutomata(String header, String body, String words) {
    String message = assertThrows(InputError.class, () -> read(file(header, body))).getMessage();
    assertTrue(message.startsWith("t.hoa:") && message.contains(words), message);
  }

  @Test
  void tellsNoControllableLineFromAnEmptyOne() {
    assertNull(read(file("Acceptance: 0 t", "")).controllable());
    assertEquals(List.of(), read(file("controllable-AP: Acceptance: 0 t", "")).controllable());
    assertEquals(List.of("b"), read(file("controllable-AP: 1 Acceptance: 0 t", "")).controllable());
  }

  @Test
  void writtenAutomataComeBackWithTheirLanguageAndNames() throws IOException {
    List<String> atoms = List.of("plain", "say \"hi\"", "back\\slash", "größe 😀");
    Random random = new Random(3);
    RandomFormulas formulas = new RandomFormulas(random, atoms, List.of());
    RandomFormulas conditions = new RandomFormulas(random, List.of("0", "1", "2"), List.of());
    for (int round = 0; round < 100; round++) {
      int states = 1 + random.nextInt(4);
      List<List<Edge>> table = new ArrayList<>();
      for (int state = 0; state < states; state++) {
        List<Edge> edges = new ArrayList<>();
        Formula rest = Formula.TRUE;
        for (int i = 0; i < 4; i++) {
          Formula guard = formulas.propositional(3);
          BitSet marks = BitSet.valueOf(new long[] {random.nextInt(8)});
          edges.add(new Edge(Formula.and(rest, guard), random.nextInt(states), marks));
          rest = Formula.and(rest, Formula.not(guard));
        }
        table.add(edges);
      }
      ListedAutomaton written =
          new ListedAutomaton(
              atoms, atoms.subList(1, 3), 0, table, 3, conditions.propositional(3), "", true);
      StringBuilder text = new StringBuilder();
      AutomatonPrinter.print(written, text, Job.unlimited());
      ListedAutomaton back = read(text.toString());
      assertEquals(atoms, back.atoms());
      assertEquals(written.controllable(), back.controllable());
      for (int i = 0; i < 20; i++) {
        LassoWord word = formulas.word();
        assertEquals(
            ListedRuns.accepts(written, word), ListedRuns.accepts(back, word), text::toString);
      }
    }
  }

  @Test
  void damagedFilesGiveAResultOrALocatedError() {
    String header =
        "States: 3 Start: 0 controllable-AP: 1 Alias: @x 0 & !1 name: \"n\" /* c */\n"
            + "Acceptance: 2 Fin(!0) & (Inf(1) | f)";
    String body = "State: 0 \"s\" {0} [@x] 1 [!(0 | 1)] 2 {1}\nState: 1 0 1 2 0\nState: [t] 2 2";
    DamagedTexts.giveResultsOrLocatedErrors(
        file(header, body), source -> HoaReader.read(source, Job.unlimited()));
  }

  @ParameterizedTest
  @CsvSource({
    "Buchi, 1 Inf(0), 0",
    "co-Buchi, 1 Inf(0), 1",
    "parity max odd 1, 1 Fin(0), 0",
    "parity max odd 1, 1 Inf(0), 1",
    "parity max even 3, 3 Inf(2) | (Fin(1) & Inf(0)), 0",
    "parity min even 3, 3 Inf(0) | (Fin(1) & Inf(2)), 0",
    "parity min odd 3, 3 Fin(0) & (Inf(1) | Fin(2)), 0",
    "parity min even 2, 2 Inf(0) | Fin(1), 0",
    "Streett 1, 2 Fin(0) | Inf(1), 0",
    "Rabin 1, 2 Fin(0) | Inf(1), 1",
    "generalized-Buchi 2, 2 Inf(1) & Inf(0), 0",
    "unheard-of 2, 2 Inf(1), 0"
  })
  void aNameThatContradictsTheConditionGetsAWarning(String name, String condition, int count) {
    List<Diagnostic> warnings = new ArrayList<>();
    String text = file("acc-name: " + name + " Acceptance: " + condition, "");
    HoaReader.read(SourceText.of("t.hoa", text), Job.unlimited(), warnings);
    assertEquals(count, warnings.size());
  }
}
