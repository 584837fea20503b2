package magpie.formats.spec;

import java.util.ArrayList;
import java.util.List;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.formats.spec.tokens.Tokens.Surrounding;
import magpie.logic.Formula;

/**
 * Reads the regular expressions of LDL. What a parenthesis holds shows only at its end, so a part
 * stays a plain formula until an operator of expressions claims it.
 */
final class ExpressionParser {
  private final Tokens tokens;
  private final FormulaParser formulas;

  ExpressionParser(Tokens tokens, FormulaParser formulas) {
    this.tokens = tokens;
    this.formulas = formulas;
  }

  /**
   * From after an opening parenthesis to the closing one: a formula, or if allowed, an expression.
   */
  Formula parenthesised(Token opening, boolean mayBeExpression) {
    Surrounding outer = tokens.enter(Surrounding.NONE);
    Formula inner = mayBeExpression ? choice() : formulas.formula();
    if (!mayBeExpression) {
      formulas.refuseForeignOperator();
    }
    tokens.close(opening, Symbol.CLOSE);
    tokens.enter(outer);
    return inner;
  }

  /** The expression of a diamond or a box, from after its opening bracket to the closing one. */
  Formula enclosed(Token opening) {
    boolean diamond = opening.is(Symbol.LESS);
    Surrounding outer = tokens.enter(diamond ? Surrounding.DIAMOND : Surrounding.NONE);
    Token first = tokens.peek();
    Formula inner = choice();
    tokens.close(opening, diamond ? Symbol.GREATER : Symbol.CLOSE_BRACKET);
    tokens.enter(outer);
    return asExpression(inner, first);
  }

  private Formula choice() {
    return list(Symbol.PLUS);
  }

  private Formula list(Symbol separator) {
    List<Formula> parts = new ArrayList<>();
    do {
      Token first = tokens.peek();
      Formula part = separator == Symbol.PLUS ? list(Symbol.SEMICOLON) : repetition();
      if (parts.isEmpty() && !tokens.at(separator)) {
        return part;
      }
      parts.add(asExpression(part, first));
    } while (tokens.accept(separator));
    return separator == Symbol.PLUS ? Formula.choice(parts) : Formula.sequence(parts);
  }

  private Formula repetition() {
    Token first = tokens.peek();
    Formula part =
        tokens.at(Symbol.OPEN) && !formulas.terms().startsComparison(first)
            ? group()
            : formulas.formula();
    if (tokens.at(Symbol.QUESTION)) {
      if (isExpression(part)) {
        throw tokens.error(tokens.peek(), "'?' tests a formula, and this is a regular expression");
      }
      tokens.take();
      part = Formula.test(part);
    }
    boolean starred = false;
    while (tokens.accept(Symbol.STAR)) {
      starred = true;
    }
    return starred ? Formula.star(asExpression(part, first)) : part;
  }

  private Formula group() {
    Token first = tokens.peek();
    tokens.descend();
    Formula inner = parenthesised(tokens.take(), true);
    tokens.ascend();
    return isExpression(inner) ? inner : formulas.continued(inner, first);
  }

  private Formula asExpression(Formula part, Token first) {
    if (isExpression(part)) {
      return part;
    } else if (!part.isPropositional()) {
      throw tokens.error(
          first,
          "only a propositional formula can read a letter; to test a temporal one, write (f)?,"
              + " and to group one, use parentheses");
    }
    return Formula.step(part);
  }

  private static boolean isExpression(Formula part) {
    return switch (part.kind()) {
      case STEP, TEST, SEQUENCE, CHOICE, STAR -> true;
      default -> false;
    };
  }
}
