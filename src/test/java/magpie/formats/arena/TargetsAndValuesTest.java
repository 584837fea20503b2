package magpie.formats.arena;

import static magpie.formats.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.formats.results.Description;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Variables.StateVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edges with several targets, several starts, and values at vertices. */
class TargetsAndValuesTest {
  private static final String SLIP =
      "sys a~sys b~b -> a~a -> a|b|a 3 : lift~a -> b 5~a -> b | \"a\"";

  private static Arena read(String lines) {
    return ArenaReader.read(SourceText.of("a.arena", lines.replace('~', '\n')));
  }

  @Test
  void theTargetsOfAnEdgeShareItsIndexCostsAndAction() {
    Arena arena = read(SLIP);
    assertArrayEquals(
        new int[] {0, 1, 1, 1, 0}, IntStream.range(0, 5).map(arena.graph()::target).toArray());
    assertArrayEquals(
        new int[] {0, 0, 1, 2, 2},
        IntStream.range(0, 5).map(edge -> arena.indexOf(0, edge)).toArray());
    assertArrayEquals(
        new int[] {0, 2, 3, -1},
        IntStream.range(0, 4).map(index -> arena.choiceAt(0, index)).toArray());
    assertArrayEquals(new long[] {3, 3, 5, 1, 1, 1}, arena.costs("cost"));
    assertArrayEquals(new long[] {1, 1, 0, 0, 0, 0}, arena.costs(Arena.after("lift")));
    assertTrue(
        ArenaWriter.text(arena)
            .endsWith("a -> a | b 3 : lift\na -> b 5\na -> b | a 1\nb -> a 1\n"));
  }

  @Test
  void anEdgeMayHaveThousandsOfTargets() {
    List<String> names = IntStream.range(0, 3_000).mapToObj(i -> "v" + i).toList();
    String loops =
        names.stream().map(v -> "~sys " + v + "~" + v + " -> " + v).collect(Collectors.joining());
    Arena arena = read("v0 -> " + String.join(" | ", names) + " 7" + loops);
    assertEquals(3_000, arena.choiceEnd(0));
    assertEquals(2_999, arena.graph().target(2_999));
    assertEquals(7, arena.costs("cost")[2_999]);
  }

  @Test
  void anArenasOwnStepsWin() {
    assertArrayEquals(new long[] {1}, read("sys a~a -> a 4").costs(Arena.STEPS));
    assertArrayEquals(new long[] {4}, read("costs steps~sys a~a -> a 4").costs(Arena.STEPS));
  }

  @Test
  void severalStartsHaveAnEntryWithANameOfItsOwn() {
    Arena arena = read("start a | \"(init)\"~sys a: p~sys \"(init)\"~a -> a~\"(init)\" -> a");
    assertEquals(List.of("a", "(init)", "(init)'"), arena.names());
    assertEquals(2, arena.start());
    assertEquals(List.of(), arena.propositionsAt(2));
    assertEquals(new Description(arena, 2, 2, 2, 2), Description.of(arena));
  }

  @Test
  void valuesAtVerticesAreVariables() {
    Arena arena = read("sys a(x=-2, on = true): p~env b (on=false x=5)~a -> b~b -> a");
    assertEquals(
        List.of(new StateVariable("x", -2, 5, false), new StateVariable("on", 0, 1, true)),
        arena.variables().list());
    assertEquals("(x=5,on=false)", arena.variables().shown(1));
    assertEquals("{0}", arena.definitions().where("on & x<0").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sys a~sys b~a -> a 1 | b 2      ; 3:10 ; all targets come first
          sys a~sys b~a -> a |            ; 3:9  ; the vertex that the edge leads to
          sys a~sys b~a -> a -1           ; 3:8  ; use a variable
          sys a (x=1)~sys b~a -> a        ; 2:6  ; 'x' has no value here
          sys a~sys b (x=1)~a -> a        ; 2:7  ; the first vertex has no values
          sys a (x=1)~sys b (y=1)~a -> a  ; 2:8  ; 'y' has no value at the first vertex
          sys a (x=1)~sys b (x=true)~a->a ; 2:10 ; is a number at the first vertex
          sys a (x=1)~sys b (x=1.5)~a->a  ; 2:10 ; neither a whole number
          sys a (x=1)~sys b (x=1~a->a     ; 2:11 ; or ')'
          """)
  void aFaultIsNamedAtItsPlace(String lines, String place, String words) {
    assertRefused(place, words, () -> read(lines + "~b -> a"));
  }
}
