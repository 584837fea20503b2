package magpie.formats.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import magpie.formats.grammar.ParsedText;
import magpie.formats.prism.PrismParser.ExpressionContext;
import magpie.formats.prism.PrismParser.PrimaryContext;
import magpie.io.Limits;
import magpie.model.guarded.Term;
import magpie.model.guarded.Term.Operation;
import magpie.model.guarded.Terms;
import magpie.model.guarded.Type;
import magpie.support.Spelling;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns an expression into a term, and checks its types. A subclass says what names mean. */
abstract class TermReader {
  /** The most operators and operands of one expression, with its formulas written out. */
  static final int LARGEST = 1_000_000;

  private static final List<String> FUNCTIONS =
      List.of("min", "max", "floor", "ceil", "round", "pow", "mod", "log");

  final ParsedText text;

  TermReader(ParsedText text) {
    this.text = text;
  }

  /** The variable, constant or formula of this name. */
  abstract Term named(Token name);

  /** The name that stands in place of this one. */
  String renamed(Token name) {
    return name.getText();
  }

  /** A term of this type; an integer will do for a double. */
  final Term read(ParserRuleContext expression, Type wanted) {
    return demand(wanted, read(expression), expression.getStart());
  }

  private Term demand(Type wanted, Term term, Token place) {
    Type found = term.type();
    if (found == wanted || (found == Type.INT && wanted == Type.DOUBLE)) {
      return term;
    }
    throw text.error(
        place,
        ("expected " + (wanted == Type.DOUBLE ? "a number" : described(wanted)))
            + (", but this is " + described(found))
            + (found == Type.DOUBLE && wanted == Type.INT
                ? "; floor, ceil or round makes it one"
                : ""));
  }

  static String described(Type type) {
    return switch (type) {
      case BOOL -> "a Boolean";
      case INT -> "an integer";
      case DOUBLE -> "a double";
    };
  }

  final Term read(ParserRuleContext expression) {
    ParserRuleContext node = expression;
    while (node.getChildCount() == 1 && !(node instanceof PrimaryContext)) {
      node = operand(node, 0);
    }
    return switch (node.getRuleIndex()) {
      case PrismParser.RULE_primary -> primary((PrimaryContext) node);
      case PrismParser.RULE_expression -> conditional(node);
      case PrismParser.RULE_conjunction -> junction(Operation.AND, node);
      case PrismParser.RULE_disjunction -> junction(Operation.OR, node);
      case PrismParser.RULE_negation, PrismParser.RULE_signed -> prefixed(node);
      default -> chain(node);
    };
  }

  private static ParserRuleContext operand(ParserRuleContext node, int child) {
    return (ParserRuleContext) node.getChild(child);
  }

  private static Token sign(ParserRuleContext node, int child) {
    return ((TerminalNode) node.getChild(child)).getSymbol();
  }

  private Term make(Operation operator, Type type, Token place, Term... operands) {
    long size = 0;
    for (Term operand : operands) {
      size += operand.size();
      if (operand.depth() >= Limits.NESTING) {
        throw text.error(place, ParsedText.TOO_DEEP);
      }
    }
    if (size > LARGEST) {
      throw text.error(
          place,
          "with its formulas written out, this exceeds the limit of " + LARGEST + " symbols");
    }
    return Terms.of(operator, type, place.getStartIndex(), operands);
  }

  private Term not(Token place, Term operand) {
    return make(Operation.NOT, Type.BOOL, place, operand);
  }

  /** The chain {@code a ? b : c ? d : e}, which alone groups to the right. */
  private Term conditional(ParserRuleContext node) {
    Term otherwise = read(operand(node, node.getChildCount() - 1));
    for (int at = node.getChildCount() - 5; at >= 0; at -= 4) {
      Term condition = read(operand(node, at), Type.BOOL);
      Term then = read(operand(node, at + 2));
      Type type = commonType(then, otherwise, sign(node, at + 3));
      otherwise = make(Operation.CONDITIONAL, type, sign(node, at + 1), condition, then, otherwise);
    }
    return otherwise;
  }

  private Type commonType(Term left, Term right, Token between) {
    if ((left.type() == Type.BOOL) != (right.type() == Type.BOOL)) {
      throw text.error(
          between,
          (ParsedText.shown(between) + " stands between " + described(left.type()))
              + (" and " + described(right.type())));
    }
    return left.type() == right.type() ? left.type() : Type.DOUBLE;
  }

  private Term junction(Operation operator, ParserRuleContext node) {
    Term[] operands = new Term[(node.getChildCount() + 1) / 2];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = read(operand(node, 2 * i), Type.BOOL);
    }
    return make(operator, Type.BOOL, sign(node, 1), operands);
  }

  private Term prefixed(ParserRuleContext node) {
    boolean negation = node.getRuleIndex() == PrismParser.RULE_negation;
    int signs = node.getChildCount() - 1;
    Term term = read(operand(node, signs), negation ? Type.BOOL : Type.DOUBLE);
    if (signs % 2 == 0) {
      return term;
    }
    return negation
        ? not(node.getStart(), term)
        : make(Operation.TIMES, term.type(), node.getStart(), Terms.constant(Type.INT, -1), term);
  }

  /** Binary operators of one level, which group to the left. */
  private Term chain(ParserRuleContext node) {
    Type wanted =
        switch (node.getRuleIndex()) {
          case PrismParser.RULE_implication, PrismParser.RULE_equivalence -> Type.BOOL;
          default -> Type.DOUBLE;
        };
    Term left = read(operand(node, 0));
    for (int at = 1; at < node.getChildCount(); at += 2) {
      Term right = read(operand(node, at + 1));
      if (node.getRuleIndex() != PrismParser.RULE_equality) {
        demand(wanted, left, node.getStart());
        demand(wanted, right, operand(node, at + 1).getStart());
      }
      left = binary(sign(node, at), left, right);
    }
    return left;
  }

  private Term binary(Token sign, Term first, Term second) {
    Type common = commonType(first, second, sign);
    return switch (sign.getText()) {
      case "=>" -> make(Operation.OR, Type.BOOL, sign, not(sign, first), second);
      case "=", "<=>" -> make(Operation.EQUAL, Type.BOOL, sign, first, second);
      case "!=" -> not(sign, make(Operation.EQUAL, Type.BOOL, sign, first, second));
      case "<" -> make(Operation.LESS, Type.BOOL, sign, first, second);
      case ">" -> make(Operation.LESS, Type.BOOL, sign, second, first);
      case "<=" -> make(Operation.AT_MOST, Type.BOOL, sign, first, second);
      case ">=" -> make(Operation.AT_MOST, Type.BOOL, sign, second, first);
      case "+" -> make(Operation.PLUS, common, sign, first, second);
      case "-" -> make(Operation.MINUS, common, sign, first, second);
      case "*" -> make(Operation.TIMES, common, sign, first, second);
      case "/" -> make(Operation.DIVIDE, Type.DOUBLE, sign, first, second);
      default -> make(Operation.POW, common, sign, first, second);
    };
  }

  private Term primary(PrimaryContext primary) {
    if (primary.literal != null) {
      return literal(primary.literal);
    } else if (primary.NAME() == null) {
      return read(primary.expression(0));
    }
    Token name = primary.NAME().getSymbol();
    return primary.getChildCount() == 1 ? named(name) : call(name, primary.expression());
  }

  private Term literal(Token literal) {
    if (literal.getType() != PrismLexer.INTEGER && literal.getType() != PrismLexer.DECIMAL) {
      return literal.getText().equals("true") ? Terms.TRUE : Terms.FALSE;
    }
    double value = Double.parseDouble(literal.getText());
    if (literal.getType() == PrismLexer.INTEGER && value > Integer.MAX_VALUE) {
      throw text.error(
          literal, "an integer is at most " + Integer.MAX_VALUE + "; with .0 it is a double");
    }
    return Terms.constant(literal.getType() == PrismLexer.INTEGER ? Type.INT : Type.DOUBLE, value);
  }

  private Term call(Token name, List<ExpressionContext> expressions) {
    String function = renamed(name);
    if (!FUNCTIONS.contains(function)) {
      throw text.error(
          name,
          "there is no function "
              + Spelling.shown(function)
              + Spelling.suggestion(function, FUNCTIONS));
    }
    Operation operator = Operation.valueOf(function.toUpperCase(Locale.ROOT));
    boolean unary =
        operator == Operation.FLOOR || operator == Operation.CEIL || operator == Operation.ROUND;
    boolean many = operator == Operation.MIN || operator == Operation.MAX;
    if (!many && expressions.size() != (unary ? 1 : 2)) {
      throw text.error(name, function + " takes " + (unary ? "one argument" : "two arguments"));
    }
    List<Term> arguments = new ArrayList<>();
    for (ExpressionContext expression : expressions) {
      arguments.add(read(expression, operator == Operation.MOD ? Type.INT : Type.DOUBLE));
    }
    Term result = arguments.get(0);
    for (Term next : arguments.subList(1, arguments.size())) {
      Type type = operator == Operation.LOG ? Type.DOUBLE : commonType(result, next, name);
      result = make(operator, type, name, result, next);
    }
    return unary ? make(operator, Type.INT, name, result) : result;
  }
}
