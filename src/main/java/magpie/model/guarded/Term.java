package magpie.model.guarded;

/**
 * A typed expression over a state, which is an array with each variable's value. Integers have 32
 * bits and never wrap; a Boolean is the integer 0 or 1. {@link Terms} builds them.
 */
public final class Term {
  /** What a term does with its operands. */
  public enum Operation {
    CONSTANT,
    VARIABLE,
    /** A variable lies between two constants: most tests in guards are of this form. */
    WITHIN,
    NOT,
    AND,
    OR,
    CONDITIONAL,
    EQUAL,
    LESS,
    AT_MOST,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    MIN,
    MAX,
    FLOOR,
    CEIL,
    ROUND,
    POW,
    MOD,
    LOG
  }

  private static final Term[] NO_OPERANDS = {};

  final Operation operator;
  final Term[] operands;
  final int variable;
  final int low;
  final int high;
  final int place;
  private final Type type;
  private final double constant;
  private final long size;
  private final int depth;
  private final boolean readsState;

  /** A term without operands. */
  Term(Operation operator, Type type, double constant, int variable, int low, int high) {
    this.operator = operator;
    this.type = type;
    this.constant = constant;
    this.variable = variable;
    this.low = low;
    this.high = high;
    operands = NO_OPERANDS;
    place = 0;
    size = 1;
    depth = 1;
    readsState = variable >= 0;
  }

  Term(Operation operator, Type type, int place, Term[] operands) {
    this.operator = operator;
    this.type = type;
    this.place = place;
    this.operands = operands;
    constant = 0;
    variable = -1;
    low = 0;
    high = 0;
    long nodes = 1;
    int deepest = 0;
    boolean reads = false;
    for (Term operand : operands) {
      nodes += operand.size;
      deepest = Math.max(deepest, operand.depth);
      reads |= operand.readsState;
    }
    size = nodes;
    depth = deepest + 1;
    readsState = reads;
  }

  public Type type() {
    return type;
  }

  /** The nodes of the tree, with a shared part counted each time: the work of one evaluation. */
  public long size() {
    return size;
  }

  public int depth() {
    return depth;
  }

  public boolean readsState() {
    return readsState;
  }

  public boolean isConstant() {
    return operator == Operation.CONSTANT;
  }

  /** The value of a constant. */
  public double constant() {
    return constant;
  }

  boolean isFalse() {
    return isConstant() && constant == 0;
  }

  /** The operands of a conjunction, or else the term alone. */
  Term[] conjuncts() {
    return operator == Operation.AND ? operands : new Term[] {this};
  }

  /** The value of a Boolean term. */
  public boolean holds(int[] state) {
    return operator == Operation.WITHIN
        ? state[variable] >= low && state[variable] <= high
        : compoundHolds(state);
  }

  private boolean compoundHolds(int[] state) {
    return switch (operator) {
      case NOT -> !operands[0].holds(state);
      case AND -> !someOperandIs(false, state);
      case OR -> someOperandIs(true, state);
      case EQUAL -> operands[0].real(state) == operands[1].real(state);
      case LESS -> operands[0].real(state) < operands[1].real(state);
      case AT_MOST -> operands[0].real(state) <= operands[1].real(state);
      default -> integer(state) != 0;
    };
  }

  private boolean someOperandIs(boolean value, int[] state) {
    for (Term operand : operands) {
      if (operand.holds(state) == value) {
        return true;
      }
    }
    return false;
  }

  /** The value of an integer or Boolean term. */
  int integer(int[] state) {
    return switch (operator) {
      case CONSTANT -> (int) constant;
      case VARIABLE -> state[variable];
      case WITHIN, NOT, AND, OR, EQUAL, LESS, AT_MOST -> holds(state) ? 1 : 0;
      case CONDITIONAL -> operands[operands[0].holds(state) ? 1 : 2].integer(state);
      case FLOOR -> exact(Math.floor(operands[0].real(state)));
      case CEIL -> exact(Math.ceil(operands[0].real(state)));
      case ROUND -> round(operands[0].real(state));
      default -> integer(operands[0].integer(state), operands[1].integer(state));
    };
  }

  private int integer(int left, int right) {
    if (operator == Operation.MOD) {
      if (right <= 0) {
        throw new ModelFault(place, "mod needs a positive divisor, but it is " + right);
      }
      return Math.floorMod(left, right);
    } else if (operator == Operation.POW && right < 0) {
      throw new ModelFault(place, "a power of an integer has the negative exponent " + right);
    }
    // A result that fits 32 bits is exact as a double.
    return exact(real(left, right));
  }

  private int round(double value) {
    return exact(Double.isNaN(value) ? value : (double) Math.round(value));
  }

  private int exact(double value) {
    if ((int) value != value) {
      throw new ModelFault(place, "the result " + shown(value) + " is no integer of 32 bits");
    }
    return (int) value;
  }

  /** The value of a term of any type. */
  double real(int[] state) {
    if (type != Type.DOUBLE) {
      return integer(state);
    }
    return switch (operator) {
      case CONSTANT -> constant;
      case CONDITIONAL -> operands[operands[0].holds(state) ? 1 : 2].real(state);
      default -> real(operands[0].real(state), operands[1].real(state));
    };
  }

  private double real(double left, double right) {
    return switch (operator) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDE -> left / right;
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
      case POW -> Math.pow(left, right);
      case LOG -> Math.log(left) / Math.log(right);
      default -> throw new IllegalStateException(operator + " is no arithmetic");
    };
  }

  /** A number for a message: a whole one has no point. */
  static String shown(double value) {
    return (double) (long) value == value ? Long.toString((long) value) : Double.toString(value);
  }
}
