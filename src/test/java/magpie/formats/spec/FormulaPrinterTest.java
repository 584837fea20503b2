package magpie.formats.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.RandomFormulas;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaPrinterTest {
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "a", "Full", "U", "xor", "A", "1", "true", "kappa", "cost", "x y", "\"", "größe", "..",
          "input", "a\u0305");

  private static Formula parse(String text, Collection<String> declared) {
    return SpecificationReader.read(SourceText.of("f", text), Set.copyOf(declared)).formula();
  }

  @Test
  void randomFormulasOfEveryLogicAreReadBackAsTheSameTree() {
    List<Formula> meters = List.of(Formula.cost(""), Formula.cost("time"), Formula.cost("G x"));
    RandomFormulas formulas = new RandomFormulas(new Random(1), AWKWARD_NAMES, meters);
    for (int round = 0; round < 3_000; round++) {
      Formula formula = formulas.any(1 + round % 4);
      String text = Printed.text(formula);
      assertEquals(formula, parse(text, List.of()), text);
      assertEquals(formula, parse(text, List.of("a", "Full", "U", "xor", "A", "G", "cost")), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G(q -> F<=x@time p)",
        "a R>\"G\" (b xor c)",
        "A G E(a U b)",
        "F[#g2 + 2*#g3 <= x] g1",
        "[(a? ; b)* + c]<=y@time X[3] kappa@time",
        "G[0..3] a"
      })
  void printsWhatAUserWouldWrite(String text) {
    assertEquals(text, Printed.text(parse(text, List.of())));
  }

  @Test
  void otherToolsGetParenthesesAndQuotes() {
    assertEquals(
        "((! (\"a\" & \"b\")) | (G (X (X \"Foo\"))))",
        PortableText.of(parse("a && b -> G X[2] Foo", List.of("Foo"))));
  }

  @Test
  void textForOtherToolsMeansTheSame() {
    RandomFormulas formulas = new RandomFormulas(new Random(2), List.of("a", "Go", "U"), List.of());
    for (int round = 0; round < 300; round++) {
      Formula formula = formulas.ltl(4);
      Formula again = parse(PortableText.of(formula), List.of());
      LassoWord word = formulas.word();
      assertEquals(
          LassoEvaluator.holds(formula, word, Job.unlimited()),
          LassoEvaluator.holds(again, word, Job.unlimited()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"F<=3 a", "F[#a > 1] b", "<a> b", "E F a", "kappa", "\"a\\\"", "X[99999] a"})
  void refusesWhatOtherToolsCannotRead(String text) {
    Formula formula = parse(text, List.of());
    assertThrows(InputError.class, () -> PortableText.of(formula));
  }
}
