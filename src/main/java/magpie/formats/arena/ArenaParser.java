package magpie.formats.arena;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import magpie.formats.text.Fault;
import magpie.formats.text.Names;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;

/**
 * Reads an arena in one pass. Its lines come in any order, so a name is numbered when it is first
 * mentioned, and is matched with its declaration at the end.
 */
final class ArenaParser {
  /** Among more vertices than this, the search for the nearest name would hold up the message. */
  private static final int MOST_CANDIDATES = 5_000;

  private static final int NOWHERE = -1;

  private final SourceText source;
  private final Job job;
  private final LineScanner scanner;
  private final NameTable names = new NameTable();
  private final Edges edges;
  private final Declarations declarations;
  private final List<Fault> faults = new ArrayList<>();

  /** The first names of lines that were not understood, and may have been meant as edges. */
  private final Set<String> excused = new HashSet<>();

  private int lineReadAhead = NOWHERE;

  private ArenaParser(SourceText source, Job job) {
    this.source = source;
    this.job = job;
    scanner = new LineScanner(source.utf8());
    edges = new Edges(scanner);
    declarations = new Declarations(scanner, names, edges);
  }

  static Arena read(SourceText source, Job job, List<Diagnostic> warnings) {
    ArenaParser parser = new ArenaParser(source, job);
    parser.readLines();
    // Edges are read against the cost functions known so far, so a late 'costs' line shows as a
    // fault. That is rare enough to start again.
    int costsLine = parser.faults.isEmpty() ? NOWHERE : parser.findLateCostsLine();
    if (costsLine != NOWHERE) {
      parser = new ArenaParser(source, job);
      parser.readAhead(costsLine);
      parser.readLines();
    }
    Arena arena = parser.arena();
    for (Fault doubt : parser.declarations.labels().lookAlikes()) {
      warnings.add(doubt.in(source));
    }
    return arena;
  }

  private int findLateCostsLine() {
    if (edges.hasNamedCosts()) {
      return NOWHERE;
    }
    for (scanner.moveTo(0); scanner.findLine(); scanner.leaveLine()) {
      job.charge();
      if (scanner.acceptBareName() && Declarations.namesCosts(scanner) && !scanner.acceptArrow()) {
        return scanner.nameOffset();
      }
    }
    return NOWHERE;
  }

  private void readAhead(int offset) {
    scanner.moveTo(offset);
    readLine();
    lineReadAhead = offset;
    scanner.moveTo(0);
  }

  private void readLines() {
    while (!hasEnoughFaults() && scanner.findLine()) {
      job.charge();
      if (scanner.offset() != lineReadAhead) {
        readLine();
      }
      scanner.leaveLine();
    }
  }

  private void readLine() {
    try {
      scanner.name("a keyword or an edge");
      if (scanner.acceptArrow()) {
        edge();
      } else if (!declarations.accept()) {
        excused.add(scanner.nameText());
        throw scanner.touchesName()
            ? scanner.expected("an arrow (->)")
            : Declarations.unknownLine(scanner.nameOffset(), scanner.nameText());
      }
    } catch (Fault fault) {
      faults.add(fault);
    }
  }

  private void edge() {
    edges.leave(names.add(scanner));
    int first = target();
    if (!scanner.at('|')) {
      edges.reach(first);
      return;
    }
    Set<Integer> further = new LinkedHashSet<>();
    while (scanner.accept('|')) {
      further.add(target());
    }
    further.remove(first);
    edges.reach(first);
    for (int target : further) {
      edges.alsoReach(target);
    }
  }

  private int target() {
    scanner.name("the vertex that the edge leads to");
    if (scanner.touchesName() && !scanner.at('|')) {
      throw scanner.expected("a blank after the vertex's name");
    }
    return names.add(scanner);
  }

  private boolean hasEnoughFaults() {
    return faults.size() >= Limits.ERRORS;
  }

  private Arena arena() {
    if (declarations.vertices() == 0 && faults.isEmpty()) {
      scanner.moveTo(0);
      faults.add(
          new Fault(
              scanner.findLine() ? scanner.offset() : 0,
              "the arena declares no vertex; a line such as 'system a: p' declares one"));
    }
    if (declarations.vertices() == 0 || hasEnoughFaults()) {
      throw refusal();
    }
    int[] vertexOf = declarations.vertexOfEachName();
    int[] degrees = edges.degrees(names.size());
    if (declarations.vertices() < names.size()) {
      findUndeclared(vertexOf);
    }
    int[] offsets = edgeOffsets(degrees);
    if (!faults.isEmpty()) {
      throw refusal();
    }
    return declarations.arena(vertexOf, edges.sorted(vertexOf, offsets));
  }

  private void findUndeclared(int[] vertexOf) {
    List<String> candidates =
        declarations.vertices() > MOST_CANDIDATES ? List.of() : declarations.vertexNames();
    for (int name = 0; name < names.size() && !hasEnoughFaults(); name++) {
      if (vertexOf[name] == Declarations.UNDECLARED) {
        String text = names.get(name);
        faults.add(
            new Fault(
                names.firstOffset(name),
                "the vertex "
                    + Spelling.shown(text)
                    + " is not declared"
                    + Spelling.suggestion(text, candidates)));
      }
    }
  }

  /** Where each vertex's edges begin. A vertex that has none is a fault. */
  private int[] edgeOffsets(int[] degrees) {
    int[] offsets = new int[declarations.vertices() + 1];
    for (int vertex = 0; vertex + 1 < offsets.length; vertex++) {
      int name = declarations.nameOf(vertex);
      offsets[vertex + 1] = offsets[vertex] + degrees[name];
      if (degrees[name] == 0 && !hasEnoughFaults()) {
        deadEnd(name);
      }
    }
    return offsets;
  }

  private void deadEnd(int name) {
    if (!excused.contains(names.get(name))) {
      faults.add(
          new Fault(
              declarations.offsetOf(name),
              "the vertex "
                  + Spelling.shown(names.get(name))
                  + " has no outgoing edge; plays never end, so give it one, if only a loop"));
    }
  }

  private InputError refusal() {
    Fault first = Collections.min(faults, Comparator.comparingInt(Fault::offset));
    if (isInTitle(first)) {
      faults.set(faults.indexOf(first), first.orTitle());
    }
    return Fault.refusal(faults, source);
  }

  /** Whether a fault is on a first line like "State machine", which only seems to declare. */
  private boolean isInTitle(Fault fault) {
    scanner.moveTo(0);
    if (!scanner.findLine()) {
      return false;
    }
    int start = scanner.offset();
    boolean prose =
        !scanner.acceptBareName()
            || (Character.isUpperCase(scanner.nameText().charAt(0)) && !scanner.acceptArrow());
    scanner.leaveLine();
    return prose
        && fault.offset() < scanner.offset()
        && !Names.opensQuote(scanner.text(start, scanner.offset()).charAt(0));
  }
}
