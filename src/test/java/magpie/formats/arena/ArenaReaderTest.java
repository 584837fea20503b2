package magpie.formats.arena;

import static magpie.formats.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.formats.Refusals;
import magpie.formats.prism.ModelSettings;
import magpie.formats.text.Names;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.support.Diagnostic;
import magpie.support.GaveUp;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArenaReaderTest {
  private static Arena read(String text) {
    return ArenaReader.read(SourceText.of("a.arena", text));
  }

  /** Each edge as "source>target costs action", in the arena's order. */
  private static List<String> edges(Arena arena) {
    List<String> edges = new ArrayList<>();
    for (int edge = 0; edge < arena.graph().edges(); edge++) {
      StringJoiner line = new StringJoiner(" ");
      line.add(
          arena.names().get(arena.graph().source(edge))
              + ">"
              + arena.names().get(arena.graph().target(edge)));
      for (long[] costs : arena.costs()) {
        line.add(Long.toString(costs[edge]));
      }
      edges.add(line.add(arena.actions().getOrDefault(edge, "-")).toString());
    }
    return edges;
  }

  @Test
  void readsEveryKindOfLine() {
    Arena arena =
        read(
            """
            # A courier.
            costs time energy
            props alarm
            start hall

            system dock: home      # Player 0
            environment hall: req busy
            system lab

            hall -> lab  3 0
            dock -> hall 2 1 : leave
            lab  -> dock           // no numbers
            hall -> lab  1 4 : lift
            """);
    assertEquals(List.of("dock", "hall", "lab"), arena.names());
    assertEquals(1, arena.start());
    assertEquals("{0, 2}", arena.systemVertices().toString());
    assertEquals(List.of("time", "energy"), arena.costNames());
    assertEquals(List.of("alarm", "home", "req", "busy"), arena.propositions());
    assertEquals(List.of("req", "busy"), arena.propositionsAt(1));
    assertEquals(List.of(), arena.propositionsAt(2));
    assertEquals(
        List.of("dock>hall 2 1 leave", "hall>lab 3 0 -", "hall>lab 1 4 lift", "lab>dock 1 1 -"),
        edges(arena));
    assertEquals(Map.of(0, "leave", 2, "lift"), new HashMap<>(arena.actions()));
  }

  @Test
  void startsAtTheFirstVertexDeclaredNotTheFirstMentioned() {
    Arena arena = read("b -> a\na -> b\nenv a\nsys b");
    assertEquals(List.of("a", "b"), arena.names());
    assertEquals(0, arena.start());
    assertEquals(List.of("cost"), arena.costNames());
  }

  @ParameterizedTest
  @CsvSource({
    "system, SYSTEM",
    "SYS, SYSTEM",
    "Player0, SYSTEM",
    "Environment, ENVIRONMENT",
    "env, ENVIRONMENT",
    "player1, ENVIRONMENT",
    "state, ENVIRONMENT"
  })
  void keywordsHaveAliasesAndIgnoreCase(String keyword, Player owner) {
    assertEquals(owner, read(keyword + " a\na -> a").owner(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a->a 2 3:go",
        "a → a\t2,3 : \"go\"",
        " a --> a, 2, 3, :go#why",
        "\"a\"⟶“a” 02 3 : go"
      })
  void anEdgeHasManySpellings(String edge) {
    assertEquals(List.of("a>a 2 3 go"), edges(read("costs x, y\nsystem a\n" + edge)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "größe",
        "状態",
        "बिंदु",
        "𝒜",
        "1.5",
        "_",
        "start",
        "costs",
        "a_rather_long_name.17"
      })
  void aNameIsTheSameWithAndWithoutQuotes(String name) {
    Arena arena = read("system N: N\nN -> \"N\" : N".replace("N", name));
    assertEquals(List.of(name + ">" + name + " 1 " + name), edges(arena));
    assertEquals(List.of(name), arena.propositions());
  }

  @Test
  void quotesHoldAnyText() {
    Arena arena =
        read("system \"a # \"\"b\"\" -> c\": \"x, y\"\n\"a # \"\"b\"\" -> c\" -> “a # \"b\" -> c”");
    assertEquals(List.of("a # \"b\" -> c"), arena.names());
    assertEquals(List.of("x, y"), arena.propositions());
  }

  @Test
  void namesWithTheSameHashStayApart() {
    // The digit of a character that needs quotes is its code, and '!' has that of 'V'.
    Arena arena = read("sys \" !\"\nsys \" V\"\n\" V\" -> \" !\"\n\" !\" -> \" V\"");
    assertEquals(List.of(" !> V 1 -", " V> ! 1 -"), edges(arena));
  }

  @Test
  void costsMayBeNamedAfterManyEdges() {
    Arena arena = read("sys costs\n" + "costs -> costs 1 2\n".repeat(50) + "COSTS time energy");
    assertEquals(List.of("time", "energy"), arena.costNames());
    assertEquals(Collections.nCopies(50, "costs>costs 1 2 -"), edges(arena));
  }

  @Test
  void costsGoUpToTheLimit() {
    Arena arena = read("sys a\na -> a 2147483647\na -> a 2147483648\na -> a 4611686018427387904");
    assertArrayEquals(new long[] {(1L << 31) - 1, 1L << 31, 1L << 62}, arena.costs("cost"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          system a~system lonely~a -> lonely  | 2:8  | 'lonely' has no outgoing edge
          a -> b~system a~system b            | 3:8  | 'b' has no outgoing edge
          sys host~host -> ghost~host -> ghost| 2:9  | 'ghost' is not declared; did you mean 'host'?
          sys a~a -> a~b -> a                 | 3:1  | 'b' is not declared
          sys a~a -> A                        | 2:6  | differs only in letter case
          start b~sys a~a -> a                | 1:7  | 'b' is not declared
          sys twin~env twin~twin -> twin      | 2:5  | 'twin' is declared twice
          sys a~a -> a -3                     | 2:8  | '-3' is negative
          sys a~a -> a −3                     | 2:8  | is negative
          sys a~a -> a 1.5                    | 2:8  | '1.5' is fractional
          sys a~a -> a 1/2                    | 2:8  | '1/2' is fractional
          sys a~a -> a 1,5                    | 2:8  | '1,5' is fractional
          sys a~a -> a 1,000                  | 2:8  | thousands separator
          sys a~a -> a 1.000                  | 2:8  | thousands separator
          sys a~a -> a 1 000                  | 2:8  | thousands separator
          sys a~a -> a 1_000_000              | 2:8  | thousands separator
          costs t e~sys a~a -> a 1,000        | 3:8  | '1,000' is ambiguous
          sys a~a -> a 1e3                    | 2:8  | '1e3' is not a natural number
          sys a~a -> a 4611686018427387905    | 2:8  | above the limit of 2^62
          sys a~a -> a 18446744073709551617   | 2:8  | above the limit of 2^62
          costs time energy~sys a~a -> a 1    | 3:8  | 1 cost, but the arena has 2 cost functions ('time', 'energy')
          sys a~a -> a 1~costs time energy    | 2:8  | 1 cost, but the arena has 2
          sys a~a -> a 1 2                    | 2:8  | a 'costs' line names them
          sys a~a -> a go                     | 2:8  | ':' before an action's name
          sys a~a -> a : go 3                 | 2:13 | one action
          sys a~a -> a :                      | 2:9  | an action's name, but the line ends
          sys a~a ->                          | 2:5  | the vertex that the edge leads to
          sys a~a => a                        | 2:1  | neither an edge (a -> b) nor a declaration
          sys a~a -> a-1                      | 2:7  | put a name with such characters in quotes
          sys a p~a -> a                      | 1:7  | ':' before the propositions
          sys a: p-q~a -> a                   | 1:9  | in quotes
          sys a: "p~a -> a                    | 1:8  | not closed
          sys a: ""~a -> a                    | 1:8  | cannot be empty
          costs t t~sys a~a -> a              | 1:9  | 't' is declared twice
          costs t~costs e~sys a~a -> a        | 2:1  | a second 'costs' line
          sys a~a -> a~costs t~costs e        | 4:1  | a second 'costs' line
          start a~start a~sys a~a -> a        | 2:1  | a second 'start' line
          start a, a~sys a~a -> a             | 1:10 | one start
          `# nothing~`                        | 1:1  | declares no vertex
          ``                                  | 1:1  | declares no vertex
          Courier arena~sys a~a -> a          | 1:1  | a title or a comment needs '# '
          State machine~sys a~a -> a          | 1:7  | a title or a comment needs '# '
          Start here~sys a~a -> a             | 1:7  | a title or a comment needs '# '
          (draft)~sys a~a -> a                | 1:1  | a title or a comment needs '# '
          sys é𝒜: p!~é𝒜 -> é𝒜                | 1:10 | but found '!'
          """)
  void aFaultIsNamedAtItsPlace(String lines, String place, String words) {
    assertRefused(place, words, () -> read(lines.replace('~', '\n')));
  }

  @Test
  void aFaultIsShownWithItsLineAndACaret() {
    assertEquals(
        """
        a.arena:1:8: the vertex 'a' has no outgoing edge; plays never end, so give it one, if only a loop
          system a: p
                 ^""",
        assertThrows(InputError.class, () -> read("system a: p")).getMessage());
  }

  @Test
  void faultsOfEveryKindAreReportedTogetherAndInOrder() {
    String text = "sys a\nsys lonely\na -> ghost\nenv a\na -> a -1\nwhat is this\na -> a 1 2";
    assertEquals(
        List.of("2:5", "3:6", "4:5", "5:8", "6:1", "7:8"),
        Refusals.places(assertThrows(InputError.class, () -> read(text))));
  }

  @Test
  void reportsNoMoreFaultsThanTheLimit() {
    InputError error =
        assertThrows(InputError.class, () -> read("sys a\n" + "a -> a x\n".repeat(99)));
    assertEquals(Limits.ERRORS, error.diagnostics().size());
  }

  @Test
  void warnsOfPropositionsThatDifferInCaseUnlessBothAreDeclared() {
    String text = "sys a: req\nsys b: Req\na -> b\nb -> a\n";
    List<Diagnostic> warnings = new ArrayList<>();
    ArenaReader.read(
        SourceText.of("a", text + "props req Req"), ModelSettings.NONE, Job.unlimited(), warnings);
    assertEquals(List.of(), warnings);
    ArenaReader.read(SourceText.of("a", text), ModelSettings.NONE, Job.unlimited(), warnings);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).render().startsWith("a:2:8: 'Req' and 'req' differ only in letter"));
  }

  @Test
  void stopsWhenTheJobIsCancelled() {
    Job job = Job.unlimited();
    job.cancel();
    SourceText source = SourceText.of("a", "sys a\n" + "a -> a\n".repeat(5_000));
    assertThrows(
        GaveUp.class, () -> ArenaReader.read(source, ModelSettings.NONE, job, new ArrayList<>()));
  }

  @Test
  void shuffledLinesGiveTheArenaThatTheyDescribeAndItSurvivesWriting() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      List<Line> lines = randomLines(random, round < 57 ? 1 + random.nextInt(40) : 3_000);
      Arena arena = read(lines.stream().map(Line::text).collect(Collectors.joining("\n")));
      assertDescribedBy(lines, arena);
      Arena again = read(ArenaWriter.text(arena));
      assertDescribedBy(lines, again);
      assertEquals(arena.propositions(), again.propositions());
    }
  }

  /** A line of a file, with the vertex that it is about and the fact that it states. */
  private record Line(String text, String kind, String vertex, String fact) {}

  private static List<Line> randomLines(Random random, int vertices) {
    List<String> stems = List.of("v", "ö", "a_long_name_", "needs \"quotes\" ");
    List<String> names = IntStream.range(0, vertices).mapToObj(i -> stems.get(i % 4) + i).toList();
    int functions = 1 + random.nextInt(3);
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("costs " + "x y z".substring(0, 2 * functions - 1), "costs", "", ""));
    String start = names.get(random.nextInt(vertices));
    lines.add(new Line("start " + Names.quoted(start), "start", start, ""));
    for (String name : names) {
      String written = Names.needsQuotes(name) ? Names.quoted(name) : name;
      Player owner = random.nextBoolean() ? Player.SYSTEM : Player.ENVIRONMENT;
      List<String> label = random.ints(random.nextInt(4), 0, 70).mapToObj(p -> "p" + p).toList();
      String declaration = owner + " " + written + ": " + String.join(" ", label);
      lines.add(new Line(declaration, "vertex", name, owner + " " + new TreeSet<>(label)));
      for (int left = random.nextInt(3); left >= 0; left--) {
        String target = names.get(random.nextInt(vertices));
        String costs =
            random
                .longs(functions, 0, 1L << random.nextInt(63))
                .mapToObj(cost -> " " + cost)
                .collect(Collectors.joining());
        String action = random.nextInt(4) == 0 ? "go" + random.nextInt(20) : "-";
        String edge = written + " -> " + Names.quoted(target) + costs;
        String fact = name + ">" + target + costs + " " + action;
        lines.add(new Line(edge + (action.equals("-") ? "" : " : " + action), "edge", name, fact));
      }
    }
    Collections.shuffle(lines, random);
    return lines;
  }

  private static void assertDescribedBy(List<Line> lines, Arena arena) {
    Map<String, List<Line>> byKind = lines.stream().collect(Collectors.groupingBy(Line::kind));
    List<Line> vertices = byKind.getOrDefault("vertex", List.of());
    assertEquals(vertices.stream().map(Line::vertex).toList(), arena.names());
    Map<String, Integer> numbers = new HashMap<>();
    for (Line vertex : vertices) {
      int number = numbers.size();
      numbers.put(vertex.vertex(), number);
      assertEquals(
          vertex.fact(), arena.owner(number) + " " + new TreeSet<>(arena.propositionsAt(number)));
    }
    assertEquals(arena.labels().size(), Set.copyOf(arena.labels()).size());
    assertEquals(
        byKind.getOrDefault("start", List.of()).get(0).vertex(), arena.names().get(arena.start()));
    assertEquals(
        byKind.getOrDefault("edge", List.of()).stream()
            .sorted(Comparator.comparingInt(edge -> numbers.getOrDefault(edge.vertex(), -1)))
            .map(Line::fact)
            .toList(),
        edges(arena));
  }
}
