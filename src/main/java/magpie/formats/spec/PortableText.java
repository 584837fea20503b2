package magpie.formats.spec;

import java.util.List;
import magpie.io.Limits;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.support.InputError;
import magpie.support.Spelling;

/**
 * Plain LTL that Owl and Spot read alike. It is fully parenthesised and has quoted atoms, since
 * they differ on precedence and on what a capital letter begins.
 */
public final class PortableText {
  /** Owl has no X[n], so each step is written out. */
  private static final long MOST_STEPS = Limits.NESTING;

  private final StringBuilder text = new StringBuilder();

  private PortableText() {}

  /** Throws an {@link InputError} if it is not plain LTL, or has a name that they cannot read. */
  public static String of(Formula formula) {
    PortableText printer = new PortableText();
    printer.write(formula);
    return printer.text.toString();
  }

  private void write(Formula formula) {
    if (!formula.constraint().is(Kind.TRUE)) {
      throw notPlain("a bound or a count");
    }
    switch (formula.kind()) {
      case TRUE -> text.append("true");
      case FALSE -> text.append("false");
      case ATOM -> atom(formula.name());
      case NOT -> prefix("!", 1, formula.child(0));
      case NEXT -> prefix("X", formula.number(), formula.child(0));
      case AND -> infix(" & ", formula.children());
      case OR -> infix(" | ", formula.children());
      case IFF -> infix(" <-> ", formula.children());
      case WEAK_UNTIL -> infix(" W ", formula.children());
      case STRONG_RELEASE -> infix(" M ", formula.children());
      case UNTIL, RELEASE -> {
        if (formula.isEventually() || formula.isAlways()) {
          prefix(formula.isAlways() ? "G" : "F", 1, formula.child(1));
        } else {
          infix(formula.is(Kind.UNTIL) ? " U " : " R ", formula.children().subList(0, 2));
        }
      }
      case DIAMOND, BOX -> throw notPlain("a regular expression");
      case EXISTS, FORALL -> throw notPlain("a path quantifier");
      default -> throw notPlain("a condition on costs");
    }
  }

  private void atom(String name) {
    if (name.contains("\"") || name.contains("\\")) {
      throw new InputError(
          "other tools cannot read the name "
              + Spelling.shown(name)
              + ": it has a quote or backslash");
    }
    text.append('"').append(name).append('"');
  }

  private void prefix(String operator, long times, Formula operand) {
    if (times > MOST_STEPS) {
      throw new InputError(
          "X["
              + times
              + "] cannot be written for other tools: the limit is "
              + MOST_STEPS
              + " steps");
    }
    text.append(("(" + operator + " ").repeat((int) times));
    write(operand);
    text.append(")".repeat((int) times));
  }

  private void infix(String operator, List<Formula> operands) {
    for (int i = 0; i < operands.size(); i++) {
      text.append(i == 0 ? "(" : operator);
      write(operands.get(i));
    }
    text.append(')');
  }

  private static InputError notPlain(String part) {
    return new InputError("other tools read plain LTL, and this formula has " + part);
  }
}
