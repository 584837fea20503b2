package magpie.formats.tlsf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.formats.tlsf.Value.Ltl;
import magpie.formats.tlsf.syntax.Expression;
import magpie.formats.tlsf.syntax.Operator;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.support.Position;
import org.antlr.v4.runtime.Token;

/** Evaluates X, F, G, U and R, with TLSF's ranges of steps and with Magpie's bounds. */
final class TemporalOperators {
  private static final String PROMPT_PARAMETER = "k";

  private final ParsedText text;
  private final Evaluator evaluator;
  private final Connectives connectives;
  private final Map<Formula, List<Position>> places;
  private final Set<Token> placed = new HashSet<>();

  TemporalOperators(
      ParsedText text,
      Evaluator evaluator,
      Connectives connectives,
      Map<Formula, List<Position>> places) {
    this.places = places;
    this.text = text;
    this.evaluator = evaluator;
    this.connectives = connectives;
  }

  Ltl evaluate(Expression expression, Scope scope) {
    Token at = expression.token();
    Operator operator = expression.operator();
    List<Expression> details = expression.details();
    List<Ltl> operands = evaluator.formulas(expression.operands(), scope);
    Formula formula;
    if (operator == Operator.PROMPTLY || operator == Operator.PROMPT_UNTIL) {
      Formula bound = place(Formula.atMost(Formula.cost(""), PROMPT_PARAMETER), at);
      formula = Connectives.constrained(operator, operands, bound);
    } else if (details.isEmpty()) {
      return connectives.apply(at, operator, operands);
    } else if (operator == Operator.NEXT) {
      if (details.size() > 1 || isBound(details.get(0))) {
        throw text.error(at, "X takes one number of steps, as in X[2], and no range or bound");
      }
      formula = Formula.next(natural(details.get(0), scope), operands.get(0).formula());
    } else if (isBound(details.get(0))) {
      formula = Connectives.constrained(operator, operands, bound(details.get(0), scope));
    } else {
      formula = window(expression, operands, scope);
    }
    return connectives.opaque(at, formula, operands);
  }

  private static boolean isBound(Expression detail) {
    return detail.token().getType() == TlsfLexer.COMPARISON && detail.operands().size() == 1;
  }

  private Formula window(Expression expression, List<Ltl> operands, Scope scope) {
    List<Expression> ends = expression.details();
    long from = natural(ends.get(0), scope);
    long to = evaluator.number(ends.get(ends.size() - 1), scope);
    if (to < from) {
      if (expression.is(Operator.ALWAYS)) {
        return Formula.TRUE;
      }
      // Tools disagree on what an eventuality over no steps means.
      throw text.error(
          expression.token(), "this range ends at " + to + ", before its start " + from);
    }
    Formula within = Formula.atMost(Formula.STEPS, to - from);
    return Formula.next(from, Connectives.constrained(expression.operator(), operands, within));
  }

  /** A name that the file does not declare is a parameter of the bound. */
  private Formula bound(Expression comparison, Scope scope) {
    Expression limit = comparison.operand(0);
    boolean strict = comparison.is(Operator.LESS) || comparison.is(Operator.AT_LEAST);
    Formula atMost;
    if (!limit.is(Operator.NAME) || evaluator.isDeclared(limit.text(), scope)) {
      atMost = Formula.atMost(Formula.cost(""), natural(limit, scope) - (strict ? 1 : 0));
    } else if (strict) {
      throw text.error(limit.token(), "a parameter may be compared with <= or > only");
    } else if (limit.text().contains("@")) {
      throw text.error(limit.token(), "TLSF has one cost function; for several, use a .spec file");
    } else {
      atMost = Formula.atMost(Formula.cost(""), limit.text());
    }
    place(atMost, limit.token());
    return comparison.is(Operator.AT_MOST) || comparison.is(Operator.LESS)
        ? atMost
        : Formula.not(atMost);
  }

  private long natural(Expression expression, Scope scope) {
    long value = evaluator.number(expression, scope);
    if (value < 0) {
      throw text.error(expression.token(), "this must not be negative, but it is " + value);
    }
    return value;
  }

  private Formula place(Formula comparison, Token token) {
    if (comparison.is(Kind.AT_MOST) && placed.add(token)) {
      for (Formula node : List.of(comparison, comparison.child(0))) {
        places.computeIfAbsent(node, unplaced -> new ArrayList<>()).add(text.position(token));
      }
    }
    return comparison;
  }
}
