package magpie.formats.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import magpie.formats.code.PositionTable.Move;
import magpie.formats.code.PositionTable.PlayPosition;

/**
 * Java 11, in ASCII. A method may have only 64 KB of code, so large tables are strings, and a large
 * circuit is split among classes.
 */
final class JavaTarget extends Target {
  private static final String KEYWORDS =
      """
      abstract assert boolean break byte case catch char class const continue default do double
      else enum extends false final finally float for goto if implements import instanceof int
      interface long native new null package private protected public return short static strictfp
      super switch synchronized this throw throws transient true try void volatile while
      """;

  /** What no class may be named: the types that the code uses, and the variables of the step. */
  private static final String TYPES =
      """
      Inputs Outputs String System Object Integer Long Math Arrays List ArrayList Map HashMap Field
      BufferedReader InputStreamReader PrintStream Exception IllegalArgumentException
      NumberFormatException StringBuilder Enum Class IOException ReflectiveOperationException java
      var yield record sealed permits in out latch next wire state
      """;

  /** So many characters of source make less than a method's, or a string constant's, limit. */
  private static final int CHUNK = 16_000;

  private final Identifiers types = new Identifiers(KEYWORDS + TYPES);
  private final String name;
  private final boolean isPublic;

  JavaTarget(String stem) {
    super(new Source("//", "  ", true), KEYWORDS);
    name = types.claim(stem.isEmpty() ? "Controller" : stem);
    // A public class must have the name of its file.
    isPublic = name.equals(stem);
  }

  @Override
  String claimType(String identifier) {
    String type = identifier.substring(0, 1).toUpperCase(Locale.ROOT) + identifier.substring(1);
    // A field would hide a type of its name.
    do {
      type = types.claim(type);
    } while (fields.has(type));
    return type;
  }

  @Override
  List<String> claimConstants(String type, List<String> labels) {
    return new Identifiers(KEYWORDS).claim(labels);
  }

  @Override
  String input(Port port) {
    return "in." + port.identifier();
  }

  @Override
  String wire(int index) {
    return "wire[" + index + "]";
  }

  @Override
  String number(Port port, long value) {
    return value + (port.fits(Integer.SIZE) ? "" : "L");
  }

  @Override
  String value(Port port, long value) {
    return (port.isEnumeration() ? port.type() + "." : "") + super.value(port, value);
  }

  @Override
  String numeric(Port port) {
    return input(port) + (port.isEnumeration() ? ".ordinal()" : "");
  }

  @Override
  String fromNumeric(Port port, String number) {
    return port.isEnumeration() ? port.type() + ".values()[" + number + "]" : number;
  }

  private void openClass(String imports) {
    source.line("");
    for (String type : imports.split(" ", -1)) {
      source.line("import java." + type + ";");
    }
    source.line("");
    source.open((isPublic ? "public " : "") + "final class " + name + " {");
  }

  @Override
  void write(Ports ports, Step step) {
    source.comment("Make an instance, and call its step for each step.");
    source.comment(ports.timing());
    source.comments(Ports.FILTER);
    openClass(
        "io.BufferedReader io.InputStreamReader io.PrintStream lang.reflect.Field util.ArrayList"
            + " util.Arrays util.List");
    for (Port port : ports.enumerations()) {
      String constants = String.join("," + Source.GAP, port.constants());
      source.line("public enum " + port.type() + " { " + constants + " }");
      source.line("");
    }
    writeFields("Inputs", ports.inputs());
    writeFields("Outputs", ports.outputs());
    if (step instanceof StateCases cases) {
      writeCases(ports, cases);
    } else {
      writeEquations(ports, (Equations) step);
    }
    source.line("");
    source.comment("For the program. Each row has a name, its field, and its labels.");
    writeTable("INPUTS", ports.inputs().stream().map(JavaTarget::row).toList(), "\n\n");
    writeTable("OUTPUTS", ports.outputs().stream().map(JavaTarget::row).toList(), "\n\n");
    source.lines(template("signals.java").replace("$", name));
    source.close("}");
  }

  private static String row(Port port) {
    List<String> cells = new ArrayList<>(List.of(port.name(), port.identifier()));
    cells.addAll(port.labels());
    return String.join("\n", cells);
  }

  private void writeFields(String type, List<Port> ports) {
    source.open("public static final class " + type + " {");
    for (Port port : ports) {
      String numeric = port.fits(Integer.SIZE) ? "int" : "long";
      String declared = port.isBoolean() ? "boolean" : port.isNumber() ? numeric : port.type();
      boolean zero = !port.isEnumeration() && port.lowest() == 0;
      String start = zero ? "" : " = " + value(port, port.lowest());
      source.line("public " + declared + " " + port.identifier() + start + ";", port.remark());
    }
    source.close("}");
    source.line("");
  }

  private void openStep(Ports ports, String reset) {
    source.line("");
    source.open("public void reset() {");
    source.line(reset);
    source.close("}");
    source.line("");
    source.line("/** Throws, and changes nothing, if an input is out of its range. */");
    source.open("public Outputs step(Inputs in) {");
    for (Port port : ports.inputs()) {
      if (!port.isBoolean()) {
        source.open(
            "if (" + (port.isNumber() ? outOfRange(port) : input(port) + " == null") + ") {");
        source.line(
            "throw new IllegalArgumentException(\"" + port.identifier() + " is out of range\");");
        source.close("}");
      }
    }
    source.line("Outputs out = new Outputs();");
  }

  private void writeCases(Ports ports, StateCases cases) {
    source.line("private int state;");
    openStep(ports, "state = 0;");
    writeSwitch("state", "out.", ports, cases.cases());
    source.line("return out;");
    source.close("}");
  }

  private void writeEquations(Ports ports, Equations equations) {
    List<String> statements = new ArrayList<>(assignments(this::wire, equations.wires()));
    statements.addAll(outputs("out.", ports, equations.outputs()));
    statements.addAll(assignments(i -> "next[" + i + "]", equations.latches()));
    for (String array : List.of("latch", "next", "wire")) {
      int length = (array.equals("wire") ? equations.wires() : equations.latches()).size();
      source.line("private final boolean[] " + array + " = new boolean[" + length + "];");
    }
    openStep(ports, "Arrays.fill(latch, false);");
    List<List<String>> chunks = chunks(statements);
    List<String> parts = new ArrayList<>();
    if (chunks.size() == 1) {
      source.lines(statements);
    }
    while (chunks.size() > 1 && parts.size() < chunks.size()) {
      parts.add(types.claim("Part" + parts.size()));
      source.line(parts.get(parts.size() - 1) + ".run(in, out, latch, next, wire);");
    }
    source.line("System.arraycopy(next, 0, latch, 0, next.length);");
    source.line("return out;");
    source.close("}");
    for (int i = 0; i < parts.size(); i++) {
      source.line("");
      source.open("private static final class " + parts.get(i) + " {");
      source.open(
          "static void run(Inputs in, Outputs out, boolean[] latch, boolean[] next,"
              + " boolean[] wire) {");
      source.lines(chunks.get(i));
      source.close("}");
      source.close("}");
    }
  }

  private static List<List<String>> chunks(List<String> lines) {
    List<List<String>> chunks = new ArrayList<>();
    int length = CHUNK;
    for (String line : lines) {
      if (length + line.length() > CHUNK) {
        chunks.add(new ArrayList<>());
        length = 0;
      }
      chunks.get(chunks.size() - 1).add(line);
      length += line.length();
    }
    return chunks;
  }

  @Override
  void write(PositionTable table) {
    source.comments(PositionTable.CONTRACT + PositionTable.FILTER);
    openClass("io.BufferedReader io.InputStreamReader io.PrintStream util.Arrays");
    source.comment("A position is a vertex with the memory. Position 0 lies before the play.");
    source.comment(
        "Each has three lines: its vertex, the action taken there, and numbers. These are");
    source.comment(
        "the edge taken, or -1, and then each edge that a play may take with its position.");
    List<String> rows = new ArrayList<>();
    for (PlayPosition position : table.positions()) {
      StringBuilder row = new StringBuilder();
      row.append(rows.isEmpty() ? "" : table.vertices().get(position.vertex())).append('\n');
      row.append(table.actionAt(position)).append('\n').append(position.choice());
      for (Move move : position.moves()) {
        row.append(' ').append(move.edge()).append(':').append(move.position());
      }
      rows.add(row.toString());
    }
    writeTable("TABLE", rows, "\n");
    source.lines(template("arena.java").replace("$", name));
    source.close("}");
  }

  /** One string of rows, joined at run time from constants that are short enough. */
  private void writeTable(String constant, List<String> rows, String terminator) {
    List<String> pieces = new ArrayList<>();
    for (String row : rows) {
      String text = row + terminator;
      for (int from = 0; from < text.length(); from += CHUNK / 8) {
        pieces.add(quoted(text.substring(from, Math.min(text.length(), from + CHUNK / 8))));
      }
    }
    source.open("private static final String " + constant + " = String.join(\"\"");
    for (List<String> chunk : chunks(pieces)) {
      for (int i = 0; i < chunk.size(); i++) {
        source.line((i == 0 ? ", " : "+ ") + chunk.get(i));
      }
    }
    source.close(");");
  }

  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '"' || unit == '\\') {
        literal.append('\\').append(unit);
      } else if (unit < ' ') {
        literal.append(unit == '\n' ? "\\n" : String.format(Locale.ROOT, "\\%03o", (int) unit));
      } else {
        literal.append(unit > '~' ? Source.javaEscape(unit) : String.valueOf(unit));
      }
    }
    return literal.append('"').toString();
  }
}
