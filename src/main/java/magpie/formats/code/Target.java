package magpie.formats.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import magpie.formats.code.CodeExpression.Form;
import magpie.io.Resources;

/** A language to write in. Expressions are spelled as in C unless a language says otherwise. */
abstract class Target {
  /** What a machine over signals does in one step, as expressions of some language. */
  sealed interface Step permits StateCases, Equations {}

  final Source source;

  /** The scope of the inputs and outputs. */
  final Identifiers fields;

  Target(Source source, String reservedWords) {
    this.source = source;
    fields = new Identifiers(reservedWords);
  }

  /** Writes the rest of the file, after its header, for a machine over signals. */
  abstract void write(Ports ports, Step step);

  /** The same for a strategy on an arena. */
  abstract void write(PositionTable table);

  /** The name of the type of the enumeration with this identifier. */
  abstract String claimType(String identifier);

  abstract List<String> claimConstants(String type, List<String> labels);

  /** How the step refers to an input. */
  abstract String input(Port port);

  String latch(int index) {
    return "latch[" + index + "]";
  }

  String wire(int index) {
    return "w" + index;
  }

  String truth(boolean value) {
    return Boolean.toString(value);
  }

  String not(String operand) {
    return "!" + operand;
  }

  String operator(Form form) {
    return form == Form.AND ? "&&" : "||";
  }

  String choice(String condition, String then, String otherwise) {
    return condition + " ? " + then + Source.GAP + ": " + otherwise;
  }

  /** A number that is to be combined with a port's value. */
  String number(Port port, long value) {
    return Long.toString(value);
  }

  String value(Port port, long value) {
    return port.isEnumeration() ? port.constants().get((int) value) : number(port, value);
  }

  /** An input as a number. That of an enumeration is the place of its label. */
  String numeric(Port port) {
    return input(port);
  }

  /** The value of a port that a number stands for. */
  String fromNumeric(Port port, String number) {
    return number;
  }

  /** A bit of an input's value less its lowest, or the negation of that bit. */
  final CodeExpression inputBit(Port port, int bit, boolean negated) {
    if (port.isBoolean()) {
      return CodeExpression.atom(negated ? not(input(port)) : input(port));
    }
    String offset = numeric(port);
    if (port.lowest() != 0) {
      String sign = port.lowest() < 0 ? " + " : " - ";
      offset = "(" + offset + sign + number(port, Math.abs(port.lowest())) + ")";
    }
    String masked = "(" + offset + " & " + number(port, 1L << bit) + ")";
    return new CodeExpression(masked + (negated ? " == 0" : " != 0"), Form.COMPARISON);
  }

  /** The value of an output that has these bits. */
  final CodeExpression fromBits(Port port, List<CodeExpression> bits) {
    if (port.isBoolean()) {
      return bits.get(0);
    }
    List<String> summands = new ArrayList<>();
    if (port.lowest() != 0) {
      summands.add(number(port, port.lowest()));
    }
    for (int bit = 0; bit < bits.size(); bit++) {
      String condition = bits.get(bit).within(Form.CHOICE);
      summands.add("(" + choice(condition, number(port, 1L << bit), number(port, 0)) + ")");
    }
    return new CodeExpression(
        fromNumeric(port, String.join(Source.GAP + "+ ", summands)), Form.CHOICE);
  }

  final CodeExpression compare(Port port, String relation, long value) {
    return new CodeExpression(
        input(port) + " " + relation + " " + value(port, value), Form.COMPARISON);
  }

  final CodeExpression constant(boolean value) {
    return CodeExpression.atom(truth(value));
  }

  /** The conjunction or the disjunction of any number of terms. */
  final CodeExpression join(Form form, List<CodeExpression> operands) {
    CodeExpression neutral = constant(form == Form.AND);
    List<CodeExpression> proper =
        operands.stream().filter(operand -> !operand.equals(neutral)).toList();
    if (proper.size() <= 1) {
      return proper.isEmpty() ? neutral : proper.get(0);
    }
    List<String> texts = proper.stream().map(operand -> operand.within(form)).toList();
    return new CodeExpression(String.join(Source.GAP + operator(form) + " ", texts), form);
  }

  /** That a numeric input is below its range or above it. */
  final String outOfRange(Port port) {
    return join(
            Form.OR, List.of(compare(port, "<", port.lowest()), compare(port, ">", port.highest())))
        .text();
  }

  /** A part of the code that is the same for every strategy. */
  static String template(String name) {
    return Resources.text(Target.class, name + ".txt");
  }

  /** The statement that gives a variable a value. */
  String assignment(String variable, CodeExpression value) {
    return variable + " = " + value.text() + ";";
  }

  /** A statement for each value, whose place tells its variable. */
  final List<String> assignments(IntFunction<String> variable, List<CodeExpression> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> assignment(variable.apply(i), values.get(i)))
        .toList();
  }

  /** The statements that set the outputs, each with this text before its identifier. */
  final List<String> outputs(String before, Ports ports, List<CodeExpression> values) {
    return assignments(i -> before + ports.outputs().get(i).identifier(), values);
  }

  /** A step as a switch, in C and in Java. */
  final void writeSwitch(
      String state, String beforeOutput, Ports ports, List<StateCases.Case> cases) {
    source.open("switch (" + state + ") {");
    for (int number = 0; number < cases.size(); number++) {
      source.open("case " + number + ":");
      source.lines(outputs(beforeOutput, ports, cases.get(number).outputs()));
      source.line(assignment(state, cases.get(number).next()));
      source.line("break;");
      source.close();
    }
    source.close("}");
  }
}
