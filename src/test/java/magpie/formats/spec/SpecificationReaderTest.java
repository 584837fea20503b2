package magpie.formats.spec;

import static magpie.formats.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.Refusals;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.support.InputError;
import magpie.support.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecificationReaderTest {
  private static Specification read(String text) {
    return SpecificationReader.read(SourceText.of("a.spec", text), Set.of());
  }

  private static List<String> printed(List<Formula> formulas) {
    return formulas.stream().map(Printed::text).toList();
  }

  @Test
  void readsEveryKindOfStatementAndComment() {
    Specification specification =
        read(
            """
            #An arbiter.
            inputs r1 r2                 // synth only
            outputs g1, g2               # both
            cost energy = 3*g1 + (g2 & !r2) + 1
            assume G F !r1;
            guarantee G(r1 ->
               F<=x g1) /* soon,
               we hope */
            guarantee G !(g1 & g2) guarantee F[#g1 <= 2] g2
            """);
    assertEquals(
        new Signals(List.of("r1", "r2"), List.of("g1", "g2"), false), specification.signals());
    List<Formula> terms = List.of(Formula.atom("g1"), read("g2 & !r2").formula(), Formula.TRUE);
    assertEquals(Map.of("energy", Formula.count(terms, 3, 1, 1)), specification.costs());
    assertEquals(List.of("G F !r1"), printed(specification.assumptions()));
    assertEquals(
        List.of("G(r1 -> F<=x g1)", "G !(g1 & g2)", "F[#g1 <= 2] g2"),
        printed(specification.guarantees()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inputs a b outputs Go guarantee G(a -> Go)",
        "INPUTS: a, b;\nOutputs: Go;\nGuarantee: G(a -> Go);",
        "inputs a\ninputs \"b\"\noutputs Go\nG(a -> Go)",
        "inputs\n  a\n  b\noutputs\n  Go\nguarantee\n  G(a -> Go)",
        "guarantee G(a -> Go)\ninputs a,\nb\noutputs Go"
      })
  void statementsHaveManyLayouts(String text) {
    Specification specification = read(text);
    assertEquals(new Signals(List.of("a", "b"), List.of("Go"), false), specification.signals());
    assertEquals(read("G(a -> \"Go\")").formula(), specification.formula());
  }

  @Test
  void aCostWithoutANameIsCalledCost() {
    Formula meter = Formula.count(List.of(Formula.atom("g"), Formula.TRUE), 2, 0);
    assertEquals(Map.of("cost", meter), read("outputs g cost = g*2 + 0 guarantee g").costs());
  }

  @Test
  void assumptionsImplyGuarantees() {
    assertEquals(
        read("a & b -> c & d").formula(),
        read("assume a guarantee c assume b guarantee d").formula());
  }

  @Test
  void remembersEveryPlaceOfAParameterAndAnAtom() {
    Specification specification = read("guarantee F<=x a\nguarantee\n\tG<=x b");
    Formula bound = Formula.atMost(Formula.cost(""), "x");
    assertEquals("[a.spec:1:14, a.spec:3:5]", String.valueOf(specification.places().get(bound)));
    assertEquals(
        new Position("a.spec", 3, 7, "\tG<=x b"), specification.placeOf(Formula.atom("b")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                   | 1:1  | no formula to guarantee
          assume G a                           | 1:11 | no formula to guarantee
          inputs a a~guarantee a               | 1:10 | 'a' is declared twice
          inputs a~outputs a~guarantee a       | 2:9  | both an input and an output
          inputs a-b~guarantee a               | 1:9  | in quotes
          inputs r~output g~guarantee G g      | 2:1  | did you mean 'outputs'?
          input r~guarantee G r                | 1:1  | did you mean 'inputs'?
          assume a~guarantees G r              | 2:1  | did you mean 'guarantee'?
          guarantee G a~G b                    | 2:1  | a keyword such as 'guarantee'
          G a~guarantee G b                    | 1:1  | neither the file's only formula nor
          guarantee~guarantee G b              | 2:1  | expected a formula
          An arbiter~guarantee G b             | 1:1  | a title or a comment needs '# '
          Arbiter~guarantee G b                | 1:1  | a title or a comment needs '# '
          System description~guarantee G b     | 1:1  | a title or a comment needs '# '
          cost e = 1~cost e = 2~guarantee a    | 2:6  | 'e' is declared twice
          cost e 3~guarantee a                 | 1:8  | expected '='
          cost e = 3 - a~guarantee a           | 1:12 | cannot subtract
          cost e = -3~guarantee a              | 1:10 | '-3' is negative
          cost e = 0.5*a~guarantee a           | 1:10 | '0.5' is fractional
          cost e = 1,000*a~guarantee a         | 1:10 | thousands separator
          cost e = X a~guarantee a             | 1:10 | only on the signals of that step
          cost e = a & b~guarantee a           | 1:12 | '+' or the end of the cost
          """)
  void aFaultIsNamedAtItsPlace(String lines, String place, String words) {
    assertRefused(place, words, () -> read(lines.replace('~', '\n')));
  }

  @Test
  void theFaultsOfSeveralStatementsAreReportedTogether() {
    String text = "inputs a a\nassume F[#a <\nguarantee G a\nguarantee a U U\ncost e = -1";
    assertEquals(
        List.of("1:10", "3:1", "4:15", "5:10"),
        Refusals.places(assertThrows(InputError.class, () -> read(text))));
  }

  @Test
  void reportsNoMoreFaultsThanTheLimit() {
    InputError error = assertThrows(InputError.class, () -> read("guarantee a & )\n".repeat(99)));
    assertEquals(Limits.ERRORS, error.diagnostics().size());
  }
}
