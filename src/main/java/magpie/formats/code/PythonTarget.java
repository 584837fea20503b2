package magpie.formats.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import magpie.formats.code.CodeExpression.Form;
import magpie.formats.code.PositionTable.PlayPosition;

/** Python 3. The values of an enumeration are its labels, as strings. */
final class PythonTarget extends Target {
  private static final String RESERVED =
      """
      False None True and as assert async await break class continue def del elif else except
      finally for from global if import in is lambda nonlocal not or pass raise return try while
      with yield self
      """;

  private static final int WIDEST_UNBRACKETED = 60;

  private final Identifiers globals = new Identifiers("INPUTS OUTPUTS");

  PythonTarget() {
    super(new Source("#", "    ", false), RESERVED);
  }

  @Override
  String claimType(String identifier) {
    return globals.claim(identifier.toUpperCase(Locale.ROOT));
  }

  @Override
  List<String> claimConstants(String type, List<String> labels) {
    return labels.stream().map(label -> quoted(Source.oneLine(label))).toList();
  }

  @Override
  String input(Port port) {
    return "inputs." + port.identifier();
  }

  @Override
  String truth(boolean value) {
    return value ? "True" : "False";
  }

  @Override
  String not(String operand) {
    return "not " + operand;
  }

  @Override
  String operator(Form form) {
    return form == Form.AND ? "and" : "or";
  }

  @Override
  String choice(String condition, String then, String otherwise) {
    return then + " if " + condition + Source.GAP + "else " + otherwise;
  }

  @Override
  String numeric(Port port) {
    return port.isEnumeration() ? port.type() + ".index(" + input(port) + ")" : input(port);
  }

  @Override
  String fromNumeric(Port port, String number) {
    return port.isEnumeration() ? port.type() + "[" + number + "]" : number;
  }

  @Override
  void write(Ports ports, Step step) {
    source.comment("Make a Controller, and call its step for each step.");
    source.comment(ports.timing());
    source.comments(Ports.FILTER);
    source.lines("\nimport sys\n\n");
    for (Port port : ports.enumerations()) {
      source.line(port.type() + " = " + list(port.constants()));
    }
    source.comment("Each port's name, its attribute, and its values unless it is Boolean.");
    writePorts("INPUTS", ports.inputs());
    writePorts("OUTPUTS", ports.outputs());
    writeClass("Inputs", ports.inputs());
    writeClass("Outputs", ports.outputs());
    source.lines("\n\n");
    source.open("class Controller:");
    source.lines("def __init__(self):\n    self.reset()\n\ndef reset(self):");
    source.line(
        step instanceof Equations equations
            ? "    self._latch = [False] * " + equations.latches().size()
            : "    self._state = 0");
    source.line("");
    writeStep(ports, step);
    source.close();
    source.lines(template("signals.py") + template("lines.py"));
  }

  private static String list(List<String> items) {
    return "[" + String.join("," + Source.GAP, items) + "]";
  }

  private static String range(Port port) {
    return port.isNumber()
        ? "range(" + port.lowest() + ", " + (port.highest() + 1) + ")"
        : port.isBoolean() ? "None" : port.type();
  }

  private void writePorts(String name, List<Port> ports) {
    source.open(name + " = [");
    for (Port port : ports) {
      source.line(
          "(" + quoted(port.name()) + ", " + quoted(port.identifier()) + ", " + range(port) + "),");
    }
    source.close("]");
  }

  private void writeClass(String name, List<Port> ports) {
    List<String> parameters = new ArrayList<>(List.of("self"));
    for (Port port : ports) {
      String start = port.isBoolean() ? "False" : value(port, port.lowest());
      parameters.add(port.identifier() + "=" + start);
    }
    source.lines("\n\n");
    source.open("class " + name + ":");
    source.open("def __init__(" + String.join("," + Source.GAP, parameters) + "):");
    for (Port port : ports) {
      source.line("self." + port.identifier() + " = " + port.identifier(), port.remark());
    }
    if (ports.isEmpty()) {
      source.line("pass");
    }
    source.close();
    source.close();
  }

  private void writeStep(Ports ports, Step step) {
    source.open("def step(self, inputs):");
    source.line(
        "\"\"\"Returns the Outputs. Raises, and changes nothing, if an input is out of range.\"\"\"");
    for (Port port : ports.inputs()) {
      if (!port.isBoolean()) {
        source.line("if " + input(port) + " not in " + range(port) + ":");
        source.line("    raise ValueError(\"" + port.identifier() + " is out of range\")");
      }
    }
    source.line("outputs = Outputs()");
    if (step instanceof StateCases cases) {
      for (int state = 0; state < cases.cases().size(); state++) {
        source.open((state == 0 ? "if" : "elif") + " self._state == " + state + ":");
        source.lines(outputs("outputs.", ports, cases.cases().get(state).outputs()));
        source.line(assignment("self._state", cases.cases().get(state).next()));
        source.close();
      }
    } else {
      Equations equations = (Equations) step;
      source.line("latch = self._latch");
      source.lines(assignments(this::wire, equations.wires()));
      source.lines(outputs("outputs.", ports, equations.outputs()));
      source.open("self._latch = [");
      equations.latches().forEach(next -> source.line(next.text() + ","));
      source.close("]");
    }
    source.line("return outputs");
    source.close();
  }

  /** A line can be broken only within brackets. */
  @Override
  String assignment(String variable, CodeExpression value) {
    String text = value.text();
    return variable
        + " = "
        + (text.length() > WIDEST_UNBRACKETED ? "(" + text + ")" : text.replace(Source.GAP, ' '));
  }

  @Override
  void write(PositionTable table) {
    source.comments(PositionTable.CONTRACT + PositionTable.FILTER);
    source.lines("\nimport sys\n\n");
    source.comment(
        "A position is a vertex with the memory. Position 0 lies before the play. Each has");
    source.comment(
        "its vertex, the edge and the action taken there, and each edge that a play may");
    source.comment("take with its position.");
    source.open("POSITIONS = [");
    for (int i = 0; i < table.positions().size(); i++) {
      PlayPosition position = table.positions().get(i);
      List<String> moves =
          position.moves().stream()
              .map(move -> "(" + index(move.edge()) + ", " + move.position() + ")")
              .toList();
      source.line(
          ("(" + (i == 0 ? "None" : quoted(table.vertices().get(position.vertex()))))
              + (", " + index(position.choice()) + ", " + quoted(table.actionAt(position)))
              + (", " + list(moves) + "),"),
          Integer.toString(i));
    }
    source.close("]");
    source.lines(template("arena.py") + template("lines.py"));
  }

  private static String index(int edge) {
    return edge == PositionTable.NONE ? "None" : Integer.toString(edge);
  }

  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int character : text.codePoints().toArray()) {
      if (Source.isVisible(character)) {
        literal
            .append(character == '"' || character == '\\' ? "\\" : "")
            .appendCodePoint(character);
      } else {
        literal.append(String.format(Locale.ROOT, "\\U%08x", character));
      }
    }
    return literal.append('"').toString();
  }
}
