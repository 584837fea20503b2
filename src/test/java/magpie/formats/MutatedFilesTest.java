package magpie.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import magpie.formats.arena.ArenaReader;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.spec.Printed;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.model.Arena;
import magpie.support.InputError;
import org.junit.jupiter.api.Test;

/** Whatever is done to a valid file, its reader gives a sound result or an error with a place. */
class MutatedFilesTest {
  private static final int ROUNDS = 1_500;
  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\r",
          "\t",
          ",",
          ":",
          ";",
          "\"",
          "“",
          "#",
          "# ",
          "//",
          "/*",
          "*/",
          "->",
          "→",
          "-",
          "(",
          ")",
          "[",
          "]",
          "<",
          ">",
          "<=",
          "=",
          "@",
          "?",
          "*",
          "+",
          "!",
          "&",
          "|",
          "..",
          "0",
          "000",
          "1.5",
          "99999999999999999999",
          "é",
          "𝒜",
          "\u0301",
          "F",
          "G",
          "X",
          "U",
          "A",
          "F_p",
          "xor",
          "kappa",
          "costs",
          "cost",
          "start",
          "system",
          "inputs",
          "guarantee");

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int left = random.nextInt(3); left >= 0 && !text.isEmpty(); left--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 40));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(9)) {
        case 0 -> text.setLength(from);
        case 1, 2 -> text.delete(from, to);
        case 3, 4 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 5, 6 -> text.replace(from, to, piece);
        default -> text.insert(from, piece);
      }
    }
    return text.toString();
  }

  private static void assertResultOrLocatedError(
      Supplier<String> originals, Consumer<SourceText> readAndCheck) {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      SourceText source = SourceText.of("in", mutated(originals.get(), random));
      try {
        readAndCheck.accept(source);
      } catch (InputError error) {
        Refusals.assertLocated(error, source);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(source.text(), crash);
      }
    }
    assertTrue(refused > ROUNDS / 50 && refused < ROUNDS - ROUNDS / 50, "refused: " + refused);
  }

  private static void readArena(SourceText source) {
    Arena arena = ArenaReader.read(source);
    for (int vertex = 0; vertex < arena.graph().vertices(); vertex++) {
      assertTrue(arena.graph().degree(vertex) > 0, source.text());
    }
    String written = ArenaWriter.text(arena);
    assertEquals(written, ArenaWriter.text(ArenaReader.read(SourceText.of("again", written))));
  }

  private static void readSpecification(SourceText source) {
    Formula formula = SpecificationReader.read(source, Set.of("A", "Full")).formula();
    SourceText printed = SourceText.of("again", Printed.text(formula));
    assertEquals(formula, SpecificationReader.read(printed, Set.of()).formula(), source.text());
  }

  @Test
  void arenas() {
    String arena = VersionOneFilesTest.file("courier.arena").text();
    assertResultOrLocatedError(() -> arena, MutatedFilesTest::readArena);
  }

  @Test
  void arenasWithSeveralTargetsStartsAndValues() {
    String arena =
        """
        start a | b
        system a (x=0, on=true): p
        environment b (x=-1, on=false)
        a -> a | b 2 : slip
        a -> b
        b -> a | b 0
        """;
    assertResultOrLocatedError(() -> arena, MutatedFilesTest::readArena);
  }

  @Test
  void models() {
    String model =
        """
        smg // Two counters take turns.
        player one m, [a] endplayer
        player two [b] endplayer
        const N = 2; const double p = 1/4;
        global turn : bool;
        formula top = x = N;
        module m
          x : [0..N];
          [a] !turn & !top -> p : (x'=min(x+1, N)) + 1-p : (turn'=true);
          [a] !turn & top -> (x'=mod(x+1, 3)) & (turn'=true);
        endmodule
        module n
          y : [0..1];
          [b] turn -> (y'=y>0 ? 0 : floor(pow(2, y)/2)+1) & (turn'=false);
        endmodule
        module o z : bool; [b] true -> (z'=!z); endmodule
        module q = o [z=w] endmodule
        system m ||| (n |[b]| (o || q)) endsystem
        init x < 2 & y = 0 & z = w endinit
        label "top" = top => z;
        rewards "time" true : 1; [a] top : x/2; endrewards
        """;
    assertResultOrLocatedError(() -> model, MutatedFilesTest::readArena);
    DamagedTexts.giveResultsOrLocatedErrors(model, MutatedFilesTest::readArena);
  }

  @Test
  void specifications() {
    for (String name : List.of("courier.spec", "relay.spec")) {
      String specification = VersionOneFilesTest.file(name).text();
      assertResultOrLocatedError(() -> specification, MutatedFilesTest::readSpecification);
    }
  }

  @Test
  void wholeWordsMovedAbout() {
    DamagedTexts.giveResultsOrLocatedErrors(
        VersionOneFilesTest.file("courier.arena").text(), MutatedFilesTest::readArena);
    DamagedTexts.giveResultsOrLocatedErrors(
        VersionOneFilesTest.file("courier.spec").text(), MutatedFilesTest::readSpecification);
  }

  @Test
  void formulasOfEveryLogic() {
    RandomFormulas formulas =
        new RandomFormulas(new Random(2), List.of("a", "b"), List.of(Formula.cost("time")));
    assertResultOrLocatedError(
        () -> Printed.text(formulas.any(2)), MutatedFilesTest::readSpecification);
  }

  @Test
  void damagedBytesBecomeValidTextOrAnErrorWithAPlace() {
    Random random = new Random(3);
    String arena = VersionOneFilesTest.file("courier.arena").text();
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          arena.getBytes(
              Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(round % 3)));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        SourceText source = SourceText.read("in", new ByteArrayInputStream(bytes));
        assertArrayEquals(source.text().getBytes(StandardCharsets.UTF_8), source.utf8());
        readArena(source);
      } catch (InputError error) {
        assertFalse(Refusals.places(error).contains("nowhere"), error.getMessage());
      }
    }
  }
}
