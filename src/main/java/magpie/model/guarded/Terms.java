package magpie.model.guarded;

import java.util.ArrayList;
import java.util.List;
import magpie.model.guarded.Term.Operation;

/** Builds terms from well-typed operands, and does at once what depends on no state. */
public final class Terms {
  public static final Term TRUE = constant(Type.BOOL, 1);
  public static final Term FALSE = constant(Type.BOOL, 0);

  private static final int[] NO_STATE = {};

  private Terms() {}

  public static Term constant(Type type, double value) {
    return new Term(Operation.CONSTANT, type, value, -1, 0, 0);
  }

  /** The variable with this index into a state. */
  public static Term variable(Type type, int index) {
    return type == Type.BOOL
        ? within(index, 1, 1)
        : new Term(Operation.VARIABLE, type, 0, index, 0, 0);
  }

  private static Term within(int variable, long low, long high) {
    return low > Integer.MAX_VALUE || high < Integer.MIN_VALUE
        ? FALSE
        : new Term(Operation.WITHIN, Type.BOOL, 0, variable, (int) low, (int) high);
  }

  /** A term with operands. If its evaluation fails, the fault names the place. */
  public static Term of(Operation operator, Type type, int place, Term... operands) {
    if (operator == Operation.AND || operator == Operation.OR) {
      return junction(operator, operands);
    } else if (operator == Operation.CONDITIONAL && operands[0].isConstant()) {
      Term taken = operands[operands[0].isFalse() ? 2 : 1];
      return taken.type() == type
          ? taken
          : of(Operation.TIMES, type, place, taken, constant(type, 1));
    }
    Term term = new Term(operator, type, place, operands);
    for (Term operand : operands) {
      if (!operand.isConstant()) {
        return asRange(term);
      }
    }
    try {
      return constant(type, term.real(NO_STATE));
    } catch (ModelFault harmlessUnlessReached) {
      return term;
    }
  }

  /** The value of a term without variables, or the fault that kept it from being a constant. */
  public static double valueOf(Term term) {
    return term.real(NO_STATE);
  }

  private static Term junction(Operation operator, Term[] operands) {
    boolean conjunction = operator == Operation.AND;
    List<Term> kept = new ArrayList<>();
    for (Term operand : operands) {
      if (operand.operator == operator) {
        kept.addAll(List.of(operand.operands));
      } else if (!operand.isConstant()) {
        kept.add(operand);
      } else if (operand.isFalse() == conjunction) {
        return operand;
      }
    }
    return switch (kept.size()) {
      case 0 -> conjunction ? TRUE : FALSE;
      case 1 -> kept.get(0);
      default -> new Term(operator, Type.BOOL, 0, kept.toArray(new Term[0]));
    };
  }

  /** A comparison of a variable with an integer as a range; any other term as it is. */
  private static Term asRange(Term term) {
    Operation operator = term.operator;
    if (operator != Operation.EQUAL
        && operator != Operation.LESS
        && operator != Operation.AT_MOST) {
      return term;
    }
    boolean variableFirst = term.operands[0].operator == Operation.VARIABLE;
    Term variable = term.operands[variableFirst ? 0 : 1];
    Term bound = term.operands[variableFirst ? 1 : 0];
    if (variable.operator != Operation.VARIABLE
        || !bound.isConstant()
        || bound.type() != Type.INT) {
      return term;
    }
    long value = (long) bound.constant();
    int gap = operator == Operation.LESS ? 1 : 0;
    if (operator == Operation.EQUAL) {
      return within(variable.variable, value, value);
    }
    return variableFirst
        ? within(variable.variable, Integer.MIN_VALUE, value - gap)
        : within(variable.variable, value + gap, Integer.MAX_VALUE);
  }

  /** What is left of a term once a variable has a value. */
  static Term given(Term term, int variable, int value) {
    if (term.variable == variable) {
      return term.operator == Operation.VARIABLE
          ? constant(Type.INT, value)
          : constant(Type.BOOL, value >= term.low && value <= term.high ? 1 : 0);
    }
    Term[] operands = term.operands.clone();
    boolean changed = false;
    for (int i = 0; i < operands.length; i++) {
      operands[i] = given(operands[i], variable, value);
      changed |= operands[i] != term.operands[i];
    }
    return changed ? of(term.operator, term.type(), term.place, operands) : term;
  }
}
