package magpie.formats.arena;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import magpie.formats.prism.ModelAtoms;
import magpie.formats.text.Fault;
import magpie.formats.text.Names;
import magpie.io.Limits;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.SeveralStarts;
import magpie.model.Variables;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/** The lines of an arena that are not edges. Vertices are numbered in the order of these lines. */
final class Declarations {
  static final int UNDECLARED = -1;

  private static final String KEYWORDS = "system, environment, state, costs, props, start";
  private static final String SEVERAL_STARTS = "for several starts, write 'start a | b'";

  private final LineScanner scanner;
  private final NameTable names;
  private final Edges edges;
  private final BitSet systemVertices = new BitSet();
  private final Labels labels = new Labels();

  /** By name: where it is declared, or 0 if it is not yet. */
  private int[] offsets = new int[16];

  private int[] nameOf = new int[16];
  private int[] labelOf = new int[16];
  private int vertices;
  private final Set<Integer> startNames = new LinkedHashSet<>();

  /** Made only for an arena with variables, to keep small runs quick to start. */
  private @Nullable Values values;

  Declarations(LineScanner scanner, NameTable names, Edges edges) {
    this.scanner = scanner;
    this.names = names;
    this.edges = edges;
  }

  /** Reads the rest of a line whose first name has been taken, if that is a keyword. */
  boolean accept() {
    boolean ofSystem = is("system") || is("sys") || is("player0");
    if (ofSystem || is("environment") || is("env") || is("player1") || is("state")) {
      vertex(ofSystem);
    } else if (is("props")) {
      scanner.acceptColon();
      labels.declare(scanner);
    } else if (namesCosts(scanner)) {
      costs();
    } else if (is("start")) {
      start();
    } else {
      return false;
    }
    return true;
  }

  static boolean namesCosts(LineScanner scanner) {
    return scanner.nameIsKeyword("costs");
  }

  private boolean is(String keyword) {
    return scanner.nameIsKeyword(keyword);
  }

  /** The fault of a line that starts at the offset and is neither a declaration nor an edge. */
  static Fault unknownLine(int offset, String firstWord) {
    return new Fault(
        offset,
        Spelling.shown(firstWord)
            + " begins neither an edge (a -> b) nor a declaration ("
            + KEYWORDS
            + "); "
            + Names.TITLE);
  }

  private void vertex(boolean ofSystem) {
    scanner.name("a vertex's name");
    int name = names.add(scanner);
    if (name >= offsets.length) {
      offsets = Arrays.copyOf(offsets, name * 2);
    }
    if (offsets[name] != 0) {
      throw twice("the vertex");
    }
    offsets[name] = scanner.nameOffset();
    int vertex = vertices++;
    if (vertex == nameOf.length) {
      nameOf = Arrays.copyOf(nameOf, vertex * 2);
      labelOf = Arrays.copyOf(labelOf, vertex * 2);
    }
    nameOf[vertex] = name;
    if (ofSystem) {
      systemVertices.set(vertex);
    }
    if (vertex == 0 && scanner.at('(')) {
      values = new Values(scanner);
    }
    if (values != null) {
      values.read();
    } else if (scanner.at('(')) {
      throw new Fault(scanner.offset(), "the first vertex has no values; " + Values.ALIKE);
    }
    if (!scanner.acceptColon() && !scanner.atLineEnd()) {
      throw scanner.expected("':' before the propositions of the one vertex that a line declares");
    }
    labelOf[vertex] = labels.read(scanner);
  }

  private void costs() {
    if (edges.hasNamedCosts() || !edges.isEmpty()) {
      throw new Fault(
          scanner.nameOffset(), "a second 'costs' line; name all cost functions on one");
    }
    scanner.acceptColon();
    NameTable costNames = new NameTable();
    do {
      scanner.name("the name of a cost function");
      int next = costNames.size();
      if (next == Limits.COST_FUNCTIONS) {
        throw new Fault(
            scanner.nameOffset(), "more cost functions than the limit of " + Limits.COST_FUNCTIONS);
      } else if (costNames.add(scanner) != next) {
        throw twice("the cost function");
      }
    } while (!scanner.atLineEnd());
    edges.nameCosts(List.copyOf(costNames));
  }

  private void start() {
    if (!startNames.isEmpty()) {
      throw new Fault(scanner.nameOffset(), "a second 'start' line; " + SEVERAL_STARTS);
    }
    scanner.acceptColon();
    Set<Integer> named = new LinkedHashSet<>();
    do {
      scanner.name("the name of the start vertex");
      named.add(names.add(scanner));
    } while (scanner.accept('|'));
    if (!scanner.atLineEnd()) {
      throw scanner.expected("the end of the line, or '|' between one start and the next");
    }
    startNames.addAll(named);
  }

  private Fault twice(String what) {
    return new Fault(
        scanner.nameOffset(),
        what + " " + Spelling.shown(scanner.nameText()) + " is declared twice");
  }

  int vertices() {
    return vertices;
  }

  int nameOf(int vertex) {
    return nameOf[vertex];
  }

  int offsetOf(int name) {
    return offsets[name];
  }

  int[] vertexOfEachName() {
    int[] vertexOf = new int[names.size()];
    if (vertices < names.size()) {
      Arrays.fill(vertexOf, UNDECLARED);
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      vertexOf[nameOf[vertex]] = vertex;
    }
    return vertexOf;
  }

  List<String> vertexNames() {
    return names.select(Arrays.copyOf(nameOf, vertices));
  }

  Labels labels() {
    return labels;
  }

  Arena arena(int[] vertexOf, Edges.Sorted sorted) {
    int[] starts = new int[Math.max(1, startNames.size())];
    int count = 0;
    for (int name : startNames) {
      starts[count++] = vertexOf[name];
    }
    Variables variables = values == null ? Variables.NONE : values.variables();
    Arena arena =
        new Arena(
            vertexNames(),
            systemVertices,
            starts[0],
            sorted.graph(),
            labels.propositions(),
            labels.distinct(),
            Arrays.copyOf(labelOf, vertices),
            edges.costNames(),
            sorted.costs(),
            sorted.actions(),
            sorted.furtherTargets(),
            variables,
            values == null ? Definitions.NONE : ModelAtoms.on(variables),
            false);
    return starts.length == 1 ? arena : SeveralStarts.of(arena, starts);
  }
}
