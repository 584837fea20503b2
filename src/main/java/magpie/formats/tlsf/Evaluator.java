package magpie.formats.tlsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.formats.tlsf.Globals.Branch;
import magpie.formats.tlsf.Globals.Definition;
import magpie.formats.tlsf.Value.Bus;
import magpie.formats.tlsf.Value.Elements;
import magpie.formats.tlsf.Value.Ltl;
import magpie.formats.tlsf.Value.Member;
import magpie.formats.tlsf.Value.Whole;
import magpie.formats.tlsf.syntax.Expression;
import magpie.formats.tlsf.syntax.Operator;
import magpie.logic.Formula;
import magpie.support.InputError;
import magpie.support.Position;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of full TLSF down to numbers, sets and formulas. */
final class Evaluator {
  private final ParsedText text;
  private final Globals globals;
  private final Expansion expansion;
  private final Connectives connectives;
  private final Arithmetic arithmetic;
  private final Guards guards;
  private final BigOperators bigOperators;
  private final TemporalOperators temporal;

  /** The places receive where the bounds stand that are evaluated. */
  Evaluator(
      ParsedText text,
      Globals globals,
      Expansion expansion,
      Connectives connectives,
      Map<Formula, List<Position>> places) {
    this.text = text;
    this.globals = globals;
    this.expansion = expansion;
    this.connectives = connectives;
    arithmetic = new Arithmetic(text, expansion);
    guards = new Guards(text, this, connectives);
    bigOperators = new BigOperators(text, this, arithmetic, connectives, expansion);
    temporal = new TemporalOperators(text, this, connectives, places);
  }

  Ltl formula(Expression expression, Scope scope) {
    return demand(Ltl.class, "a formula", expression, evaluate(expression, scope));
  }

  long number(Expression expression, Scope scope) {
    return demand(Whole.class, "a number", expression, evaluate(expression, scope)).value();
  }

  Set<Value> set(Expression expression, Scope scope) {
    return demand(Elements.class, "a set", expression, evaluate(expression, scope)).values();
  }

  List<Ltl> formulas(List<Expression> expressions, Scope scope) {
    List<Ltl> formulas = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      formulas.add(formula(expression, scope));
    }
    return formulas;
  }

  List<Scope> instances(Expression big, Scope scope) {
    return bigOperators.instances(big, scope);
  }

  boolean isDeclared(String name, Scope scope) {
    return scope.find(name) != null || globals.isDeclared(name);
  }

  private <T extends Value> T demand(Class<T> type, String wanted, Expression at, Value value) {
    if (!type.isInstance(value)) {
      throw text.error(at.token(), "expected " + wanted + ", but this is " + value.type());
    }
    return type.cast(value);
  }

  private Value evaluate(Expression expression, Scope scope) {
    try {
      expansion.enter(expression.token());
      return dispatch(expression, scope);
    } finally {
      expansion.leave();
    }
  }

  private Value dispatch(Expression expression, Scope scope) {
    Token at = expression.token();
    Operator operator = expression.operator();
    List<Expression> operands = expression.operands();
    return switch (operator) {
      case NUMBER -> arithmetic.literal(at);
      case TRUE -> Ltl.TRUE;
      case FALSE -> Ltl.FALSE;
      case NAME -> named(at, scope);
      case CALL -> call(at, values(operands, scope));
      case INDEX -> signal(expression, scope);
      case SET -> arithmetic.set(at, values(operands, scope));
      case RANGE -> range(expression, scope);
      case WIDTH -> {
        Value bus = evaluate(operands.get(0), scope);
        yield new Whole(demand(Bus.class, "a bus", operands.get(0), bus).signals().size());
      }
      case SIZE -> new Whole(set(operands.get(0), scope).size());
      case MINIMUM, MAXIMUM -> arithmetic.extreme(at, operator, set(operands.get(0), scope));
      case PLUS, MINUS, TIMES, DIVIDE, MODULO ->
          new Whole(
              arithmetic.calculate(
                  at, operator, number(operands.get(0), scope), number(operands.get(1), scope)));
      case UNION, INTERSECTION, DIFFERENCE -> {
        Elements result = arithmetic.set(at, set(operands.get(0), scope));
        arithmetic.combine(at, operator, result.values(), set(operands.get(1), scope));
        yield result;
      }
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          Ltl.of(
              Arithmetic.compare(
                  operator, number(operands.get(0), scope), number(operands.get(1), scope)));
      case EQUAL -> equality(expression, scope);
      case UNEQUAL -> connectives.apply(at, Operator.NOT, List.of(equality(expression, scope)));
      case ELEMENT ->
          Ltl.of(set(operands.get(1), scope).contains(evaluate(operands.get(0), scope)));
      case NOT,
          AND,
          OR,
          IMPLIES,
          IFF,
          WEAK_UNTIL,
          PREVIOUSLY,
          WEAKLY_PREVIOUSLY,
          ONCE,
          HISTORICALLY,
          SINCE ->
          connectives.apply(at, operator, formulas(operands, scope));
      case NEXT, EVENTUALLY, PROMPTLY, ALWAYS, UNTIL, PROMPT_UNTIL, RELEASE ->
          temporal.evaluate(expression, scope);
      case BIG_AND, BIG_OR, BIG_SUM, BIG_PRODUCT, BIG_UNION, BIG_INTERSECTION ->
          bigOperators.evaluate(expression, scope);
      case OTHERWISE, WILDCARD, MATCHES ->
          throw text.error(at, ParsedText.shown(at) + " belongs in the guard of a definition");
    };
  }

  private List<Value> values(List<Expression> expressions, Scope scope) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      values.add(evaluate(expression, scope));
    }
    return values;
  }

  private Value named(Token token, Scope scope) {
    String name = token.getText();
    Value value = scope.find(name);
    if (value == null) {
      value = globals.value(name);
    }
    if (value == null) {
      value = call(token, List.of());
      globals.set(name, value);
    }
    return value;
  }

  private Value call(Token name, List<Value> arguments) {
    Definition definition = globals.definition(name);
    if (definition.arguments().size() != arguments.size()) {
      throw text.error(
          name,
          "the number of arguments of "
              + ParsedText.shown(name)
              + " is "
              + definition.arguments().size()
              + ", not "
              + arguments.size());
    }
    Scope scope = Scope.EMPTY;
    for (int i = 0; i < arguments.size(); i++) {
      scope = scope.with(definition.arguments().get(i), arguments.get(i));
    }
    for (Branch branch : definition.branches()) {
      Scope matched = branch.guard() == null ? scope : guards.pass(branch.guard(), scope);
      if (matched != null) {
        return evaluate(branch.result(), matched);
      }
    }
    throw text.error(name, "no case of " + ParsedText.shown(name) + " fits these arguments");
  }

  private Ltl signal(Expression expression, Scope scope) {
    Bus bus = demand(Bus.class, "a bus", expression, named(expression.token(), scope));
    long index = number(expression.operand(0), scope);
    if (index < 0 || index >= bus.signals().size()) {
      throw text.error(
          expression.token(),
          "the bus "
              + Spelling.shown(bus.name())
              + " has width "
              + bus.signals().size()
              + ", and so no signal "
              + index);
    }
    return bus.signals().get((int) index);
  }

  private Elements range(Expression range, Scope scope) {
    int count = range.operands().size();
    if (count > 3) {
      throw text.error(range.token(), "a range is written {first, second .. last}");
    }
    long first = number(range.operand(0), scope);
    long second = count == 3 ? number(range.operand(1), scope) : first + 1;
    return arithmetic.range(range.token(), first, second, number(range.operand(count - 1), scope));
  }

  private Ltl equality(Expression expression, Scope scope) {
    Token at = expression.token();
    Value left = evaluate(expression.operand(0), scope);
    Value right = evaluate(expression.operand(1), scope);
    if (left instanceof Bus || right instanceof Member) {
      return busEquality(at, left, right);
    } else if (right instanceof Bus || left instanceof Member) {
      return busEquality(at, right, left);
    } else if (!left.type().equals(right.type())) {
      throw incomparable(at, left, right);
    } else if (left instanceof Whole first && right instanceof Whole second) {
      return Ltl.of(first.value() == second.value());
    } else if (left instanceof Ltl formula
        && !(formula.isConstant() && ((Ltl) right).isConstant())
        && scope.find(expression.operand(0).text()) == null
        && scope.find(expression.operand(1).text()) == null) {
      // It would ask whether they are the same formula, which makes sense only for variables.
      throw text.error(at, "formulas are compared with '<->', not with " + ParsedText.shown(at));
    }
    return Ltl.of(left.equals(right));
  }

  private Ltl busEquality(Token at, Value left, Value right) {
    if (left instanceof Member && right instanceof Member) {
      return Ltl.of(left.equals(right));
    }
    Bus bus = asBus(left);
    Bus other = asBus(right);
    if (bus != null && right instanceof Member member) {
      return connectives.carries(at, bus, member);
    } else if (bus != null && other != null) {
      return connectives.agree(at, bus, other);
    }
    throw incomparable(at, left, right);
  }

  private static @Nullable Bus asBus(Value value) {
    if (value instanceof Ltl signal && signal.operator() == Operator.NAME) {
      return new Bus(signal.formula().name(), List.of(signal));
    }
    return value instanceof Bus bus ? bus : null;
  }

  private InputError incomparable(Token at, Value left, Value right) {
    return text.error(at, left.type() + " cannot be compared with " + right.type());
  }
}
