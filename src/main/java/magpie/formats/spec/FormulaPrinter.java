package magpie.formats.spec;

import java.util.List;
import java.util.Map;
import magpie.formats.text.Names;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.past.Past;
import magpie.model.Arena;
import magpie.model.Specification;

/**
 * A formula in Magpie's syntax. Every infix operand of an operator stands in parentheses, so that
 * nobody need know the precedence, and the parser builds the very same tree.
 */
public final class FormulaPrinter {
  private final StringBuilder text = new StringBuilder();

  private final Map<Formula, String> spellings;

  private FormulaPrinter(Map<Formula, String> spellings) {
    this.spellings = spellings;
  }

  /**
   * A formula as text, with the comparisons and definitions as its specification spells them.
   *
   * @throws IllegalArgumentException if it has a part that users cannot write
   */
  public static String print(Formula formula, Specification specification) {
    FormulaPrinter printer = new FormulaPrinter(specification.wording().spellings());
    printer.write(formula);
    return printer.text.toString();
  }

  private void write(Formula formula) {
    String spelling = spellings.get(formula);
    if (spelling != null) {
      text.append(spelling);
      return;
    }
    switch (formula.kind()) {
      case TRUE -> text.append("true");
      case FALSE -> text.append("false");
      case ATOM -> text.append(name(formula.name()));
      case KAPPA -> lookBack(formula.child(0));
      case NOT -> negation(formula.child(0));
      case AND -> infix(" & ", formula.children());
      case OR -> disjunction(formula);
      case IFF -> infix(" <-> ", formula.children());
      case WEAK_UNTIL -> infix(" W ", formula.children());
      case STRONG_RELEASE -> infix(" M ", formula.children());
      case UNTIL, RELEASE -> temporal(formula);
      case DIAMOND, BOX -> modal(formula);
      case NEXT -> {
        text.append(formula.number() == 1 ? "X" : "X[" + formula.number() + "]");
        argument(formula.child(0));
      }
      case EXISTS, FORALL -> {
        text.append(formula.is(Kind.EXISTS) ? 'E' : 'A');
        argument(formula.child(0));
      }
      default -> throw unwritable(formula);
    }
  }

  private void lookBack(Formula meter) {
    String action = Arena.actionOf(meter.name());
    if (!meter.is(Kind.COST)) {
      text.append('Y');
      argument(Past.spends(meter));
    } else if (action != null) {
      text.append("after(").append(name(action)).append(')');
    } else {
      text.append("kappa").append(costSuffix(meter));
    }
  }

  private void negation(Formula negated) {
    Formula once = isOnce(negated) ? negated.child(0) : Formula.TRUE;
    if (negated.is(Kind.IFF) && !spellings.containsKey(negated)) {
      infix(" xor ", negated.children());
    } else if (once.is(Kind.NOT) && !once.child(0).is(Kind.NOT)) {
      text.append('H');
      argument(once.child(0));
    } else {
      text.append('!');
      operand(negated);
    }
  }

  private static boolean isOnce(Formula formula) {
    Formula since = Past.sinceMeterOf(formula);
    return since != null && since.child(0).is(Kind.TRUE);
  }

  private void disjunction(Formula formula) {
    List<Formula> operands = formula.children();
    Formula since = Past.sinceMeterOf(formula);
    if (isOnce(formula)) {
      text.append('O');
      argument(operands.get(0));
    } else if (since != null) {
      infix(" S ", since.children());
    } else if (operands.size() == 2 && operands.get(0).is(Kind.NOT)) {
      infix(" -> ", List.of(operands.get(0).child(0), operands.get(1)));
    } else {
      infix(" | ", operands);
    }
  }

  private void infix(String operator, List<Formula> operands) {
    for (int i = 0; i < operands.size(); i++) {
      text.append(i == 0 ? "" : operator);
      operand(operands.get(i));
    }
  }

  private void temporal(Formula formula) {
    boolean until = formula.is(Kind.UNTIL);
    if (isInfix(formula)) {
      operand(formula.child(0));
      text.append(until ? " U" : " R");
      constraint(formula.constraint(), true);
      text.append(' ');
      operand(formula.child(1));
    } else {
      text.append(until ? 'F' : 'G');
      constraint(formula.constraint(), true);
      if (formula.constraint().is(Kind.TRUE)) {
        argument(formula.child(1));
      } else {
        text.append(' ');
        operand(formula.child(1));
      }
    }
  }

  private void modal(Formula formula) {
    text.append(formula.is(Kind.DIAMOND) ? '<' : '[');
    expression(formula.child(0));
    text.append(formula.is(Kind.DIAMOND) ? '>' : ']');
    constraint(formula.constraint(), false);
    text.append(' ');
    operand(formula.child(1));
  }

  private void argument(Formula formula) {
    text.append(isInfix(formula) ? "" : " ");
    operand(formula);
  }

  private void operand(Formula formula) {
    enclose(formula, isInfix(formula));
  }

  /** What a star, a test or a count applies to. */
  private void primary(Formula formula) {
    enclose(formula, !formula.children().isEmpty());
  }

  private void enclose(Formula formula, boolean parenthesised) {
    text.append(parenthesised ? "(" : "");
    write(formula);
    text.append(parenthesised ? ")" : "");
  }

  private boolean isInfix(Formula formula) {
    if (spellings.containsKey(formula)) {
      return spellings.get(formula).contains(" ");
    }
    return switch (formula.kind()) {
      case OR -> !isOnce(formula);
      case AND, IFF, WEAK_UNTIL, STRONG_RELEASE -> true;
      case NOT -> formula.child(0).is(Kind.IFF) && !spellings.containsKey(formula.child(0));
      case UNTIL -> !formula.child(0).is(Kind.TRUE);
      case RELEASE -> !formula.child(0).is(Kind.FALSE);
      default -> false;
    };
  }

  private void expression(Formula expression) {
    switch (expression.kind()) {
      case STEP -> operand(expression.child(0));
      case TEST -> {
        primary(expression.child(0));
        text.append('?');
      }
      case STAR -> {
        Formula repeated = expression.child(0);
        if (repeated.is(Kind.STEP)) {
          primary(repeated.child(0));
        } else {
          subexpression(repeated, true);
        }
        text.append('*');
      }
      case SEQUENCE, CHOICE -> {
        for (int i = 0; i < expression.children().size(); i++) {
          Formula part = expression.child(i);
          text.append(i == 0 ? "" : expression.is(Kind.CHOICE) ? " + " : " ; ");
          subexpression(part, part.is(Kind.SEQUENCE) || part.is(Kind.CHOICE));
        }
      }
      default -> throw unwritable(expression);
    }
  }

  private void subexpression(Formula expression, boolean parenthesised) {
    text.append(parenthesised ? "(" : "");
    expression(expression);
    text.append(parenthesised ? ")" : "");
  }

  private void constraint(Formula constraint, boolean takesRange) {
    Formula comparison = constraint.is(Kind.NOT) ? constraint.child(0) : constraint;
    if (comparison.is(Kind.AT_MOST) && comparison.child(0).is(Kind.COST)) {
      text.append(constraint.is(Kind.NOT) ? ">" : "<=");
      text.append(limit(comparison)).append(costSuffix(comparison.child(0)));
    } else if (takesRange && isRange(constraint)) {
      text.append("[0..").append(constraint.number()).append(']');
    } else if (!constraint.is(Kind.TRUE)) {
      text.append('[');
      counts(constraint, false);
      text.append(']');
    }
  }

  private static boolean isRange(Formula constraint) {
    return constraint.is(Kind.AT_MOST)
        && !constraint.isParametric()
        && constraint.child(0).equals(Formula.STEPS);
  }

  private void counts(Formula constraint, boolean nested) {
    switch (constraint.kind()) {
      case TRUE -> text.append("#true >= 0");
      case FALSE -> text.append("#true < 0");
      case AT_MOST -> comparison(constraint, " <= ");
      case NOT -> {
        if (constraint.child(0).is(Kind.AT_MOST)) {
          comparison(constraint.child(0), " > ");
        } else {
          text.append("!(");
          counts(constraint.child(0), false);
          text.append(')');
        }
      }
      case AND, OR -> {
        text.append(nested ? "(" : "");
        for (int i = 0; i < constraint.children().size(); i++) {
          text.append(i == 0 ? "" : constraint.is(Kind.AND) ? " & " : " | ");
          counts(constraint.child(i), true);
        }
        text.append(nested ? ")" : "");
      }
      default -> throw unwritable(constraint);
    }
  }

  private void comparison(Formula atMost, String operator) {
    Formula meter = atMost.child(0);
    if (!meter.is(Kind.COUNT) || meter.children().isEmpty()) {
      throw unwritable(meter);
    }
    for (int i = 0; i < meter.children().size(); i++) {
      text.append(i == 0 ? "" : " + ").append(meter.weight(i) == 1 ? "#" : meter.weight(i) + "*#");
      primary(meter.child(i));
    }
    text.append(operator).append(limit(atMost));
  }

  private static String limit(Formula atMost) {
    return atMost.name().isEmpty() ? Long.toString(atMost.number()) : name(atMost.name());
  }

  private static String costSuffix(Formula meter) {
    if (!meter.is(Kind.COST)) {
      throw unwritable(meter);
    }
    return meter.name().isEmpty() ? "" : "@" + name(meter.name());
  }

  private static String name(String name) {
    return Names.needsQuotes(name) || Vocabulary.isReserved(name) ? Names.quoted(name) : name;
  }

  private static IllegalArgumentException unwritable(Formula part) {
    return new IllegalArgumentException("the syntax has no place here for " + part.kind());
  }
}
