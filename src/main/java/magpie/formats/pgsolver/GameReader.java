package magpie.formats.pgsolver;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import magpie.formats.text.Fault;
import magpie.formats.text.FileKind;
import magpie.formats.text.Names;
import magpie.graph.Digraph;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.parity.ParityGame;
import magpie.support.InputError;
import magpie.support.Job;

/**
 * Reads a parity game in PGSolver's format. Vertices may come in any order and skip numbers; they
 * are renumbered from 0 in the order of their identifiers.
 */
public final class GameReader {
  private static final int NONE = -1;

  private final SourceText source;
  private final Job job;
  private final VertexLines declared;
  private final List<Fault> faults = new ArrayList<>();
  private int header = NONE;
  private int start = NONE;
  private int startOffset;

  private GameReader(SourceText source, Job job) {
    this.source = source;
    this.job = job;
    declared = new VertexLines(source.utf8());
  }

  public static NumberedGame read(SourceText source, Job job) {
    GameReader reader = new GameReader(FileKind.PARITY_GAME.demand(source), job);
    reader.readStatements();
    return reader.resolve();
  }

  private void readStatements() {
    Cursor cursor = new Cursor(source.utf8(), 0);
    while (cursor.peek() != Cursor.END) {
      job.charge();
      int after = declared.readPlain(cursor.offset());
      if (after == VertexLines.NOT_PLAIN) {
        readStatement(cursor);
      } else {
        cursor.moveTo(after);
      }
    }
    if (declared.count == 0 && faults.isEmpty() && header != 0) {
      note(new Fault(0, "the game has no vertex"));
    }
    refuseIfFaulty();
  }

  private void readStatement(Cursor cursor) {
    try {
      if (Names.isDigit(cursor.peek())) {
        declared.read(cursor);
      } else {
        readKeywordLine(cursor);
      }
    } catch (Fault fault) {
      note(fault);
      cursor.recover(fault);
    }
  }

  private void readKeywordLine(Cursor cursor) {
    int offset = cursor.offset();
    if (cursor.accept("paritysol")) {
      throw new InputError(
          source.positionOfByte(offset), "this is a solution, but a parity game is expected here");
    } else if (cursor.accept("parity")) {
      if (header != NONE || declared.count > 0) {
        throw new Fault(offset, "'parity' may stand only once, before the vertices");
      }
      header = cursor.number("the greatest vertex number");
    } else if (cursor.accept("start")) {
      if (start != NONE) {
        throw new Fault(offset, "the game already has a start");
      }
      startOffset = cursor.offset();
      start = cursor.number("the start vertex");
    } else {
      throw new Fault(offset, "expected a vertex, as in: NUMBER PRIORITY OWNER SUCCESSOR,...;");
    }
    cursor.endStatement();
  }

  private NumberedGame resolve() {
    int count = declared.count;
    int greatest = greatestOf(declared.identifiers, count);
    int[] identifiers = new int[count];
    IntUnaryOperator vertexOf = numberInOrder(identifiers, greatest);
    int[] declarationOf = placeDeclarations(vertexOf);
    int edges = declared.firstSuccessors[count];
    if (greatest >= count || greatestOf(declared.successors, edges) > greatest) {
      for (int i = 0; i < count; i++) {
        resolveSuccessors(i, vertexOf);
      }
    }
    int startVertex = start == NONE ? NONE : vertexOf.applyAsInt(start);
    if (start != NONE && startVertex == NONE) {
      note(new Fault(startOffset, "the start " + start + " is not a vertex of the game"));
    }
    refuseIfFaulty();
    return new NumberedGame(
        game(declarationOf), identifiers, header == NONE ? greatest : header, startVertex);
  }

  private static int greatestOf(int[] numbers, int count) {
    int greatest = 0;
    for (int i = 0; i < count; i++) {
      greatest = Math.max(greatest, numbers[i]);
    }
    return greatest;
  }

  /** Fills in the identifiers in ascending order, and returns where each one is, or NONE. */
  private IntUnaryOperator numberInOrder(int[] identifiers, int greatest) {
    int count = identifiers.length;
    if (greatest < count) {
      // No number is skipped, unless one is declared twice, which is reported.
      Arrays.setAll(identifiers, vertex -> vertex);
      return identifier -> identifier <= greatest ? identifier : NONE;
    }
    System.arraycopy(declared.identifiers, 0, identifiers, 0, count);
    Arrays.sort(identifiers);
    Int2IntOpenHashMap vertices = new Int2IntOpenHashMap(count);
    vertices.defaultReturnValue(NONE);
    for (int vertex = 0; vertex < count; vertex++) {
      vertices.put(identifiers[vertex], vertex);
    }
    return vertices;
  }

  private int[] placeDeclarations(IntUnaryOperator vertexOf) {
    int[] declarationOf = new int[declared.count];
    Arrays.fill(declarationOf, NONE);
    boolean headerHolds = header != NONE;
    for (int i = 0; i < declared.count; i++) {
      int identifier = declared.identifiers[i];
      int vertex = vertexOf.applyAsInt(identifier);
      if (headerHolds && identifier > header) {
        String message = "vertex " + identifier + " is above the greatest number that ";
        note(new Fault(declared.offsets[i], message + "'parity " + header + ";' allows"));
        headerHolds = false;
      }
      if (declarationOf[vertex] == NONE) {
        declarationOf[vertex] = i;
      } else {
        int line = source.positionOfByte(declared.offsets[declarationOf[vertex]]).line();
        String message = "vertex " + identifier + " is already declared in line " + line;
        note(new Fault(declared.offsets[i], message));
      }
    }
    return declarationOf;
  }

  private void resolveSuccessors(int declaration, IntUnaryOperator vertexOf) {
    int end = declared.firstSuccessors[declaration + 1];
    for (int entry = declared.firstSuccessors[declaration]; entry < end; entry++) {
      int identifier = declared.successors[entry];
      declared.successors[entry] = vertexOf.applyAsInt(identifier);
      if (declared.successors[entry] == NONE) {
        int offset = declared.offsetOfSuccessor(declaration, entry);
        note(new Fault(offset, "the successor " + identifier + " is not a vertex of the game"));
      }
    }
    job.charge();
  }

  private ParityGame game(int[] declarationOf) {
    int count = declared.count;
    int inOrder = 0;
    while (inOrder < count && declarationOf[inOrder] == inOrder) {
      inOrder++;
    }
    Digraph graph = new Digraph(count, declared.firstSuccessors, declared.successors);
    if (inOrder == count) {
      return new ParityGame(graph, declared.priorities, declared.owners);
    }
    int[] offsets = new int[count + 1];
    int[] targets = new int[graph.edges()];
    int[] priorities = new int[count];
    byte[] owners = new byte[count];
    for (int vertex = 0; vertex < count; vertex++) {
      int declaration = declarationOf[vertex];
      int degree = graph.degree(declaration);
      System.arraycopy(
          declared.successors, graph.first(declaration), targets, offsets[vertex], degree);
      offsets[vertex + 1] = offsets[vertex] + degree;
      priorities[vertex] = declared.priorities[declaration];
      owners[vertex] = declared.owners[declaration];
    }
    return new ParityGame(new Digraph(count, offsets, targets), priorities, owners);
  }

  private void note(Fault fault) {
    faults.add(fault);
    if (faults.size() == Limits.ERRORS) {
      refuseIfFaulty();
    }
  }

  private void refuseIfFaulty() {
    if (!faults.isEmpty()) {
      throw Fault.refusal(faults, source);
    }
  }
}
