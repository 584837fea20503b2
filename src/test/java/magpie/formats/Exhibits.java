package magpie.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.StringReader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import magpie.formats.arena.ArenaReader;
import magpie.formats.spec.SpecificationReader;
import magpie.formats.strategy.StrategyReader;
import magpie.graph.Digraph;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.support.Job;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Arenas and strategies to show. */
public final class Exhibits {
  /** Names that mean something in DOT, XML, HTML, JavaScript or the page's template. */
  public static final List<String> AWKWARD_NAMES =
      List.of(
          "</script><script>document.title='taken'</script>",
          "<img src=x onerror=document.title='taken'>",
          "a\"]; x -> y [label=\"b",
          "\\N \\l \\",
          "&amp; &lt; <!-- ]]>",
          "{{data}} __proto__",
          "Zürich 東京 🐦");

  /** The lift is the quicker way, even where it leads to the stairs. */
  public static final String FORK =
      """
      sys hall
      env stairs
      env lab: goal
      hall -> lab | stairs 3 : lift
      hall -> lab 9 : walk
      stairs -> lab 2
      lab -> lab 1
      """;

  /** A model with two starts, and a step that may be a leap. */
  public static final String WALK =
      """
      mdp
      module walker
        x : [0..2];
        y : [0..1];
        [east] x<2 -> 0.5 : (x'=x+1) + 0.5 : (x'=2);
        [turn] true -> (y'=1-y);
      endmodule
      init x=0 endinit
      """;

  /** A specification with a number and an enumeration. */
  public static final String GAUGE =
      """
      inputs load : 1..5, test
      outputs lamp : {green, amber, red}
      assume G !test
      guarantee G(lamp = red <-> load > 3)
      guarantee G(lamp = amber <-> load = 3)
      """;

  private Exhibits() {}

  /** In AIGER: {@code g} is what {@code r} was so many steps ago. */
  public static String shiftRegister(int latches) {
    StringBuilder text = new StringBuilder("aag " + (latches + 1) + " 1 " + latches + " 1 0\n2\n");
    for (int latch = 1; latch <= latches; latch++) {
      text.append(2 * latch + 2).append(' ').append(2 * latch).append('\n');
    }
    return text.append(2 * latches + 2).append("\ni0 r\no0 g\n").toString();
  }

  public static Arena arena(String text) {
    return ArenaReader.read(SourceText.of("test.arena", text));
  }

  /** The answer of {@code solve}, or without an arena of {@code synth}. */
  public static Outcome solved(Arena arena, String specification) {
    Request request = Request.of(Valuation.EMPTY, null);
    return arena == null
        ? Games.solve(null, specification(specification), request, Job.unlimited())
        : Games.solve(arena, specification(specification), request, Job.unlimited());
  }

  public static Specification specification(String text) {
    return SpecificationReader.read(SourceText.of("test.spec", text), Set.of());
  }

  /** The environment's ring, whose vertices, propositions and actions have the awkward names. */
  public static Arena awkwardArena() {
    int size = AWKWARD_NAMES.size();
    int[] each = IntStream.range(0, size).toArray();
    return new Arena(
        AWKWARD_NAMES,
        new BitSet(),
        0,
        new Digraph(
            size,
            IntStream.rangeClosed(0, size).toArray(),
            IntStream.of(each).map(i -> (i + 1) % size).toArray()),
        AWKWARD_NAMES,
        IntStream.of(each).mapToObj(i -> BitSet.valueOf(new long[] {1L << i})).toList(),
        each,
        List.of(AWKWARD_NAMES.get(0)),
        new long[][] {new long[size]},
        IntStream.of(each).boxed().collect(Collectors.toMap(i -> i, AWKWARD_NAMES::get)),
        new BitSet(),
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** The strategy without memory that takes the edge of this index at each of its vertices. */
  public static ArenaStrategy positional(Arena arena, Player player, IntUnaryOperator choice) {
    Digraph graph = arena.graph();
    IntArrayList vertexOf = IntArrayList.of(arena.start());
    Map<Integer, Integer> positions = new HashMap<>(Map.of(arena.start(), 0));
    IntArrayList edgeOf = new IntArrayList();
    Digraph.Builder moves = new Digraph.Builder();
    for (int position = 0; position < vertexOf.size(); position++) {
      int vertex = vertexOf.getInt(position);
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        if (arena.owner(vertex) != player
            || edge == graph.first(vertex) + choice.applyAsInt(vertex)) {
          if (positions.putIfAbsent(graph.target(edge), vertexOf.size()) == null) {
            vertexOf.add(graph.target(edge));
          }
          moves.addEdge(positions.get(graph.target(edge)));
          edgeOf.add(edge);
        }
      }
      moves.endVertex();
    }
    return new ArenaStrategy(
        arena,
        player,
        1,
        moves.build(),
        new int[vertexOf.size()],
        vertexOf.toIntArray(),
        edgeOf.toIntArray());
  }

  /** A machine that grants {@code g} one step after each request {@code r}. */
  public static final String DELAY =
      """
      {"format": "magpie-strategy", "version": 1, "player": "system", "valuation": {"x": 1},
       "states": 2, "initial": 0, "transitions": [
        {"state": 0, "when": {"r": false}, "emit": {"g": false}, "next": 0},
        {"state": 0, "when": {"r": true}, "emit": {"g": false}, "next": 1},
        {"state": 1, "when": {"r": false}, "emit": {"g": true}, "next": 0},
        {"state": 1, "when": {"r": true}, "emit": {"g": true}, "next": 1}]}
      """;

  public static SignalMachine delay() {
    return StrategyReader.read(SourceText.of("delay.json", DELAY), (Signals) null, Job.unlimited())
        .strategy();
  }

  /** The text of each {@code text} element. The picture must be well-formed XML. */
  public static List<String> textsOfSvg(String svg) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList texts =
        parsers
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent().strip())
        .toList();
  }
}
