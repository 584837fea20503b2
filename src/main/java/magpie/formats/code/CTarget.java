package magpie.formats.code;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import magpie.formats.code.PositionTable.Move;
import magpie.formats.code.PositionTable.PlayPosition;

/** C99. The step allocates nothing and calls nothing, so it also runs without a library. */
final class CTarget extends Target {
  /** The keywords up to C23, and the macros without arguments that a user is likely to have. */
  private static final String RESERVED =
      """
      alignas alignof asm auto bool break case char const constexpr continue default do double else
      enum extern false float for goto if inline int long nullptr register restrict return short
      signed sizeof static static_assert struct switch thread_local true typedef typeof
      typeof_unqual union unsigned void volatile while NULL EOF BUFSIZ stdin stdout stderr errno
      linux unix i386 MAGPIE_MAIN
      """;

  /** The longest string literal that every compiler must take. */
  private static final int LONGEST_LITERAL = 4095;

  private final String prefix;
  private final Identifiers globals = new Identifiers("state inputs outputs reset step");

  CTarget(String stem) {
    super(new Source("//", "  ", false), RESERVED);
    prefix = new Identifiers("").claim(stem.isEmpty() ? "controller" : stem) + "_";
  }

  @Override
  String claimType(String identifier) {
    return prefix + globals.claim(identifier);
  }

  @Override
  List<String> claimConstants(String type, List<String> labels) {
    String stem = type.substring(prefix.length()) + "_";
    return globals.claim(labels.stream().map(label -> stem + label).toList()).stream()
        .map(constant -> prefix + constant)
        .toList();
  }

  @Override
  String input(Port port) {
    return "in->" + port.identifier();
  }

  @Override
  String latch(int index) {
    return "now.latch[" + index + "]";
  }

  @Override
  String fromNumeric(Port port, String number) {
    return port.isEnumeration() ? "(" + type(port) + ") (" + number + ")" : number;
  }

  private static String type(Port port) {
    if (port.isNumber()) {
      return port.fits(Short.SIZE) ? "int" : port.fits(Integer.SIZE) ? "long" : "long long";
    }
    return port.isBoolean() ? "bool" : "enum " + port.type();
  }

  /** Fixed text, in which $ stands for the prefix. */
  private String named(String template) {
    return template.replace("$", prefix);
  }

  @Override
  void write(Ports ports, Step step) {
    source.comments(named("Call $reset once, and then $step for each step."));
    source.comment(ports.timing());
    source.comments(
        """
        With -DMAGPIE_MAIN it is a program that reads a line of inputs, such as "a b n=2", and
        prints a line of outputs.
        """);
    source.lines("\n#include <stdbool.h>\n\n");
    for (Port port : ports.enumerations()) {
      source.line(type(port) + " { " + String.join("," + Source.GAP, port.constants()) + " };");
      source.line("");
    }
    writeStruct("inputs", ports.inputs());
    writeStruct("outputs", ports.outputs());
    source.open(named("struct $state {"));
    source.line(
        step instanceof Equations equations
            ? "bool latch[" + Math.max(1, equations.latches().size()) + "];"
            : "unsigned char number;");
    source.close("};");
    source.lines(
        named(
            """

            void $reset(struct $state *state) {
              *state = (struct $state){0};
            }

            // Returns false, and changes nothing, if an input is out of its range.
            """));
    writeStep(ports, step);
    writeSignalFilter(ports);
  }

  private void writeStruct(String name, List<Port> ports) {
    source.open("struct " + prefix + name + " {");
    ports.forEach(port -> source.line(type(port) + " " + port.identifier() + ";", port.remark()));
    if (ports.isEmpty()) {
      source.line("char none;", "C has no empty structures");
    }
    source.close("};");
    source.line("");
  }

  private void writeStep(Ports ports, Step step) {
    source.open(
        named("bool $step(struct $state *state,|const struct $inputs *in,|struct $outputs *out) {")
            .replace('|', Source.GAP));
    source.line("(void) in, (void) out;", "a controller need not use them");
    for (Port port : ports.inputs()) {
      if (port.isNumber()) {
        source.line("if (" + outOfRange(port) + ") return false;");
      } else if (port.isEnumeration()) {
        source.line("if ((unsigned) " + input(port) + " > " + port.highest() + ") return false;");
      }
    }
    if (step instanceof StateCases cases) {
      writeSwitch("state->number", "out->", ports, cases.cases());
    } else {
      Equations equations = (Equations) step;
      source.line(
          equations.latches().isEmpty()
              ? "(void) state;"
              : named("const struct $state now = *state;"));
      source.lines(assignments(i -> "const bool " + wire(i), equations.wires()));
      source.lines(outputs("out->", ports, equations.outputs()));
      source.lines(assignments(i -> "state->latch[" + i + "]", equations.latches()));
    }
    source.line("return true;");
    source.close("}");
  }

  /** The fields are named before the library's headers are included, with all their macros. */
  private void writeSignalFilter(Ports ports) {
    source.lines(
        """

        #ifdef MAGPIE_MAIN
        #include <stddef.h>

        struct port {
          const char *name;
          bool boolean;
          long long lowest, highest;
          const char *const *labels;
        };

        """);
    writePorts("in_ports", ports.inputs());
    writePorts("out_ports", ports.outputs());
    source.open(
        named("static void answer(struct $state *state, const long long *read, long long *set) {"));
    source.line(named("struct $inputs in = {0};"));
    source.line(named("struct $outputs out = {0};"));
    source.line("(void) read, (void) set;");
    for (int i = 0; i < ports.inputs().size(); i++) {
      Port port = ports.inputs().get(i);
      source.line("in." + port.identifier() + " = (" + type(port) + ") read[" + i + "];");
    }
    source.line(named("$step(state, &in, &out);"));
    for (int i = 0; i < ports.outputs().size(); i++) {
      source.line("set[" + i + "] = out." + ports.outputs().get(i).identifier() + ";");
    }
    source.close("}");
    source.lines(named(template("lines.c") + template("signals.c")));
  }

  private void writePorts(String name, List<Port> ports) {
    source.open("static const struct port " + name + "[] = {");
    for (Port port : ports) {
      List<String> labels = port.labels().stream().map(CTarget::quoted).toList();
      source.line(
          ("{" + quoted(port.name()) + ", " + port.isBoolean() + ", ")
              + (port.lowest() + ", " + port.highest() + "," + Source.GAP)
              + (labels.isEmpty()
                  ? "NULL"
                  : "(const char *const[]){" + String.join("," + Source.GAP, labels) + "}")
              + "},");
    }
    source.line("{NULL, false, 0, 0, NULL}");
    source.close("};");
    source.line("");
  }

  @Override
  void write(PositionTable table) {
    source.comments(PositionTable.CONTRACT + PositionTable.FILTER);
    source.comment("It is a program if compiled with -DMAGPIE_MAIN.");
    source.lines("\n#include <stdint.h>\n\n");
    writeNames("vertex_names", table.vertices());
    writeNames("action_names", table.actions());
    String number = table.moves() <= Short.MAX_VALUE ? "int_least16_t" : "int_least32_t";
    String edge = table.greatestEdge() > Short.MAX_VALUE ? "int_least32_t" : "int_least16_t";
    source.comment(
        "A position is a vertex with the memory. Its moves end where the next one's begin.");
    source.open(
        named("static const struct { " + number + " vertex, action, first; " + edge)
            + named(" choice; } $positions[] = {"));
    int first = 0;
    for (int i = 0; i < table.positions().size(); i++) {
      PlayPosition at = table.positions().get(i);
      source.line(
          "{" + at.vertex() + ", " + at.action() + ", " + first + ", " + at.choice() + "},",
          table.remark(i));
      first += at.moves().size();
    }
    source.line("{-1, 0, " + first + ", -1}");
    source.close("};");
    source.line("");
    source.comment("The edges that a play may take from each position, and where they lead.");
    source.open(
        named("static const struct { " + edge + " edge; " + number + " position; } $moves[] = {"));
    for (int i = 0; i < table.positions().size(); i++) {
      List<String> moves = new ArrayList<>();
      for (Move move : table.positions().get(i).moves()) {
        moves.add("{" + move.edge() + ", " + move.position() + "},");
      }
      source.line(String.join(String.valueOf(Source.GAP), moves), "from " + i);
    }
    source.close("};");
    source.lines(named(template("arena.c").replace("%LINES%\n", template("lines.c"))));
  }

  private void writeNames(String name, List<String> names) {
    source.open("static const char *const " + prefix + name + "[] = {");
    names.forEach(text -> source.line(quoted(text) + ","));
    source.close("};");
    source.line("");
  }

  private static String quoted(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    StringBuilder literal = new StringBuilder();
    if (bytes.length > LONGEST_LITERAL) {
      for (byte unit : bytes) {
        literal.append('\'').append(octal(unit)).append("',").append(Source.GAP);
      }
      return "(const char[]){" + literal + "0}";
    }
    for (int character : text.codePoints().toArray()) {
      // Two question marks may begin a trigraph.
      if (character == '"' || character == '\\' || character == '?') {
        literal.append('\\').append((char) character);
      } else if (Source.isVisible(character)) {
        literal.appendCodePoint(character);
      } else {
        for (byte unit : Character.toString(character).getBytes(StandardCharsets.UTF_8)) {
          literal.append(octal(unit));
        }
      }
    }
    return "\"" + literal + "\"";
  }

  private static String octal(byte unit) {
    return String.format(Locale.ROOT, "\\%03o", unit & 0xff);
  }
}
