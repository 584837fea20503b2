package magpie.formats.spec;

import static magpie.formats.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.past.Past;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Statement;
import magpie.support.InputError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constants, arrays, variables, definitions, quantifiers and the past. A ~ is a line break. */
class LanguageTest {
  private static final String DECLARATIONS =
      """
      const n = 3
      inputs r[n], a, b, Go[2], m[2][2]
      outputs x : 0..3, lamp : {red, Green}, pos[2] : 1..2
      define next(i) = (i + 1) % n
      define at(i) = x = i & a
      define answers(p, q) = G(p -> F q)
      define half = n / 2
      define shows(c) = lamp = c
      define first(array) = array[0]
      """;

  private static Specification read(String text) {
    return SpecificationReader.read(SourceText.of("f", text.replace('~', '\n')), Set.of());
  }

  private static Formula formula(String text) {
    return read(DECLARATIONS + "guarantee " + text).formula();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '`',
      textBlock =
          """
          r[0] & r[n-1] & Go[1] & m[1][0] is r_0 & r_2 & Go_1 & m_1_0
          GFr[next(2)] is G F r_0
          forall i in 0..n-1: r[i] -> a is (r_0 -> a) & (r_1 -> a) & (r_2 -> a)
          a & exists i in 1..2: r[i] & b is a & ((r_1 & b) | (r_2 & b))
          forall i in 0..1, j in 0..i: m[i][j] is m_0_0 & m_1_0 & m_1_1
          exists i, j in 0..1: m[i][j] is m_0_0 | m_0_1 | m_1_0 | m_1_1
          (forall i in 1..0: r[i+7] U x = i) & (exists i in n..2: <a ; b*> r[i]) is true & false
          forall i in {0, 2}: X[i] r[i] is r_0 & X[2] r_2
          forall c in {red, Green}: c != red -> shows(c) is (false -> lamp = red) & (true -> lamp = Green)
          x = 2 is !x_0 & x_1
          !x = 2 U a is (!(x = 2)) U a
          X lamp != red is X(lamp != red)
          (x + 1) * 2 = 4 is 2*x = 2
          0 < x <= 2 is (0 < x) & (x <= 2)
          pos[1] = 2 is pos_1_0
          at(1 + 1) is (x = 2) & a
          answers(a & b, X a) is G((a & b) -> F X a)
          first(r) is r_0
          a' is X a
          a=0 & b=1 & a = b is !a & b & (a <-> b)
          F<=n a & G<=2*n-1 b & F<=half a is F<=3 a & G<=5 b & F<=1 a
          F[half..n+1] a & X[n] b is F[1..4] a & X[3] b
          F[n*#a + #(x = 1) <= n] b is F[3*#a + #(x = 1) <= 3] b
          <(x > 1)* ; r[0]> a is <((x > 1))* ; r_0> a
          [x = 1] a is [(x = 1)] a
          G[n = x] a is G([(3 = x)] a)
          r[x] is (x = 0 & r_0) | (x = 1 & r_1) | (x = 2 & r_2)
          Z a & H b & O a is !Y !a & !O !b & (true S a)
          a U YY a S b S a is a U ((Y Y a) S (b S a))
          (a)Ub & (a)R(b) is (a U b) & (a R b)
          G[1:2!] a is G[1..2] a
          """)
  void aSpellingMeansThePlainFormula(String spelling, String plain) {
    assertEquals(formula(plain), formula(spelling));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Y", "O", "H", "S", "forall", "exists", "in", "const", "define", "after"})
  void aNewWordIsStillAnAtomWhereItWasOne(String word) {
    String text = "N & G(N -> F<=N N) & (N U !N) & <N> N & F[#N < 2] N";
    Formula quoted = read(text.replace("N", '"' + word + '"')).formula();
    assertEquals(quoted, read(text.replace("N", word)).formula());
    Specification declared = read("inputs a N cost = N~(N)".replace("N", word));
    assertEquals(List.of("a", word), declared.signals().inputs());
    assertEquals(Formula.atom(word), declared.formula());
    assertEquals(List.of(word, "a"), read("inputs " + word + " a~(a)").signals().inputs());
  }

  @Test
  void onesAndZerosInExpressionsAndCountsAreNoArithmetic() {
    assertEquals(
        read("<true + true*> F[#true <= 1 & #X a = 1] [true + a] (true)").formula(),
        read("<1 + 1*> F[#1 <= 1 & #X a = 1] [1 + a] (1)").formula());
  }

  @Test
  void aBackslashEscapesAQuoteOnlyWhereItCouldNotEndAName() {
    assertEquals(Formula.atom("b\\"), read("\"b\\\"").formula());
    assertEquals(
        Formula.and(Formula.atom("b\"c"), Formula.atom("d\"\\")),
        read("\"b\\\"c\" & \"d\\\"\\\\\"").formula());
  }

  @Test
  void thePastIsPrintedAsItIsRead() {
    for (String text :
        List.of("Y(a S (b & Y a))", "H(a | O b)", "(a S b) S !Y !\"Y\"", "after(go)")) {
      assertEquals(text, Printed.text(read(text).formula()));
    }
    assertEquals(Past.once(Formula.atom("a")), read("O a").formula());
  }

  @Test
  void namesMayBeDeclaredAfterTheirUse() {
    assertEquals(
        read("const n = 2~outputs v : 0..n~define p = v = 1~guarantee F<=n p").formula(),
        read("guarantee F<=n p~define p = v = 1~outputs v : 0..n~const n = 2").formula());
  }

  @Test
  void listsOfSignalsGoOnOverLines() {
    Signals signals = read("inputs~ r[2]~ a~ v : [0..2]~ w : {up down}~G r[0]").signals();
    assertEquals(List.of("r_0", "r_1", "a", "v", "w"), signals.namesOf(signals.inputs()));
    Set<String> letter = signals.letter(Player.ENVIRONMENT, List.of("r[1]", "v=2", "w = down"));
    assertEquals(Set.of("r_1", "v_1", "w_0"), letter);
    assertEquals(List.of("r_1", "v = 2", "w = down"), signals.shown(signals.inputs(), letter));
    assertThrows(InputError.class, () -> signals.letter(Player.ENVIRONMENT, List.of("v=3")));
  }

  @Test
  void aParameterOverridesAConstantAndThoseThatDependOnIt() {
    SourceText source = SourceText.of("f", "const n = 1 const m = n + 1\ninputs r[m]\nG r[0]");
    Context context = Context.of(Set.of());
    Specification specification =
        SpecificationReader.read(source, context.withParameters(Map.of("n", 2L)));
    assertEquals(Map.of("n", 2L, "m", 3L), specification.wording().constants());
    assertEquals(3, specification.signals().inputs().size());
    InputError unknown =
        assertThrows(
            InputError.class,
            () -> SpecificationReader.read(source, context.withParameters(Map.of("x", 2L))));
    assertTrue(String.valueOf(unknown.getMessage()).contains("no constant 'x', only n, m"));
  }

  @Test
  void statementsKeepTheUsersWordsAndSplitIntoParts() {
    Specification specification =
        read(
            DECLARATIONS
                + """
                assume G F a
                guarantee "moves": x = 2 & G(a /* both */ & b)
                  & forall i in 0..1: F<=y at(i)
                guarantee G forall i in 1..2: r[i] & a
                """);
    Statement moves = specification.statements().get(1);
    assertEquals(List.of(1, 11, "moves"), List.of(moves.number(), moves.line(), "" + moves.name()));
    assertEquals(
        List.of("11 x = 2", "11 G(a & b)", "12 F<=y at(0)", "12 F<=y at(1)"), parts(moves));
    assertEquals(
        List.of("13 G(r[1] & a)", "13 G(r[2] & a)"), parts(specification.statements().get(2)));
    assertEquals(
        "(x = 2) & G(a & b) & (F<=y at(0) & F<=y at(1))",
        FormulaPrinter.print(moves.formula(), specification));
  }

  private static List<String> parts(Statement statement) {
    return statement.parts().stream().map(part -> part.line() + " " + part.text()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " at ",
      quoteCharacter = '`',
      textBlock =
          """
          G r[n] at 13 at there is no r[3]: the indices are 0..2
          G r at 13 at is an array
          G x at 13 at compare it with a value
          G red at 13 at a value of an enumeration
          <x = 1> a at 12 at put the comparison in parentheses
          lamp = Gren at 18 at did you mean 'Green'
          lamp + 1 = 2 at 11 at not a number
          x = y at 15 at 'y' is not a declared number
          a > 0 at 11 at is true or false
          x * x = 1 at 13 at must be a constant
          x / 2 = 1 at 13 at must be constants
          r[n % 0] at 15 at must be positive
          pos[x] = 1 at 11 at array of Booleans
          at(1, 2) at 11 at does not fit the definition at(i)
          Y x' = 1 at 11 at future
          a S F b at 13 at future
          F<=n-4 a at 14 at must not be negative
          forall i in 0..x: a at 26 at must be a whole constant
          forall i in 0..2 a at 28 at expected ':'
          G(a + b) at 15 at write '|'
          a * b at 13 at '&' for its '*'
          {a;b}[]-> b at 11 at PSL
          """)
  void aFaultInAFormulaIsNamedAtItsColumn(String text, String column, String words) {
    assertRefused("10:" + column, words, () -> formula(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " at ",
      textBlock =
          """
          outputs v : 3..1~G true at 1:13 at before its start
          outputs v : 0..2 v_1~G true at 1:18 at the signal 'v_1' is declared twice
          inputs r[2]~outputs r_0~G true at 2:9 at both an input and an output
          outputs c : {a, a}~G true at 1:17 at declared twice
          inputs n~const n = 1~G true at 2:7 at declared twice
          define p = q~define q = p~G p at 2:12 at defined by itself
          define f(i) = f(i - 1)~G f(1) at 1:15 at defined by itself
          outputs v : -1..1~cost e = v~G true at 2:10 at must not be negative
          outputs v : 0..1~cost e = v'~G true at 2:10 at only on the signals of that step
          inputs r[1000][1000]~G true at 1:8 at limit of 100000 signals
          const a = 4611686018427387904 + 1~G true at 1:11 at limit of 2^62
          """)
  void aFaultInADeclarationIsNamedAtItsPlace(String text, String place, String words) {
    assertRefused(place, words, () -> read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall i in 0..1000000000: a",
        "forall i, j, k in 0..999: a",
        "define f(p) = p & p~define g(p) = f(f(f(f(f(p)))))~g(g(g(g(g(g(g(g(a))))))))"
      })
  void anEndlessExpansionIsRefused(String text) {
    InputError error = assertThrows(InputError.class, () -> read(text));
    assertTrue(String.valueOf(error.getMessage()).contains("expands to more than the limit"));
  }
}
