package magpie.formats.spec;

import java.util.ArrayList;
import java.util.List;
import magpie.formats.spec.terms.Excerpt;
import magpie.formats.spec.terms.Formulas;
import magpie.formats.spec.terms.QuantifierParser;
import magpie.formats.spec.terms.QuantifierParser.Instance;
import magpie.formats.spec.terms.Symbols;
import magpie.formats.spec.terms.TermParser;
import magpie.formats.spec.tokens.Places;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.formats.spec.tokens.Tokens.Surrounding;
import magpie.logic.Formula;
import magpie.logic.past.Past;
import magpie.model.Arena;
import magpie.support.InputError;
import magpie.support.Position;

/**
 * Reads a formula of any logic and lowers it to the one tree, without simplifying it. It never
 * backtracks, so it takes time linear in the expanded text.
 */
final class FormulaParser implements Formulas {
  /** The levels of the infix operators, loosest first. */
  private static final int NO_OPERATOR = 0;

  private static final int IMPLICATION = 1;
  private static final int DISJUNCTION = 2;
  private static final int EXCLUSION = 3;
  private static final int CONJUNCTION = 4;
  private static final int TEMPORAL = 5;

  private final Tokens tokens;
  private final Symbols symbols;
  private final Vocabulary vocabulary;
  private final Places places;
  private final BoundParser bounds;
  private final ExpressionParser expressions;
  private final TermParser terms;
  private final StatementParts parts = new StatementParts();

  FormulaParser(Tokens tokens, Symbols symbols, Vocabulary vocabulary, Places places) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.vocabulary = vocabulary;
    this.places = places;
    terms = new TermParser(tokens, symbols, places, this);
    CountParser counts = new CountParser(tokens, symbols, places, this);
    bounds = new BoundParser(tokens, symbols, vocabulary, places, terms, counts);
    expressions = new ExpressionParser(tokens, this);
  }

  TermParser terms() {
    return terms;
  }

  StatementParts parts() {
    return parts;
  }

  @Override
  public Formula formula() {
    return formula(IMPLICATION);
  }

  /** The rest of a formula whose first operand has been read. */
  Formula continued(Formula first, Token start) {
    return infixes(first, start, IMPLICATION);
  }

  private Formula formula(int loosest) {
    Token start = tokens.peek();
    return infixes(operand(), start, loosest);
  }

  private Formula infixes(Formula first, Token start, int loosest) {
    Formula left = first;
    for (int level = level(); level >= loosest; level = level()) {
      left =
          level == CONJUNCTION || level == DISJUNCTION
              ? chain(left, start, level)
              : pair(left, level);
    }
    return left;
  }

  @Override
  public boolean joins(Token token) {
    return level(token) != NO_OPERATOR;
  }

  private int level() {
    return isGlued(tokens.peek()) ? TEMPORAL : level(tokens.peek());
  }

  /** Whether a word is an infix operator and the start of its operand, as in Spot's (a)Ub. */
  private boolean isGlued(Token word) {
    return word.is(Symbol.WORD)
        && word.start() == tokens.previous().end()
        && "UWMRV".indexOf(word.text().charAt(0)) >= 0
        && !Vocabulary.isInfix(word);
  }

  private static int level(Token token) {
    return switch (token.symbol()) {
      case IMPLIES, IFF -> IMPLICATION;
      case OR -> DISJUNCTION;
      case XOR -> EXCLUSION;
      case AND -> CONJUNCTION;
      default ->
          token.isWord("xor")
              ? EXCLUSION
              : Vocabulary.isInfix(token) || token.isWord("S") ? TEMPORAL : NO_OPERATOR;
    };
  }

  private Formula chain(Formula first, Token start, int level) {
    List<Instance> operands = new ArrayList<>();
    operands.add(new Instance(first, new Excerpt(tokens, start, symbols)));
    while (level() == level) {
      tokens.take();
      Token next = tokens.peek();
      operands.add(new Instance(formula(level + 1), new Excerpt(tokens, next, symbols)));
    }
    return level == CONJUNCTION
        ? parts.conjunction(operands, false)
        : Formula.or(StatementParts.formulas(operands));
  }

  private Formula pair(Formula left, int level) {
    Token operator = isGlued(tokens.peek()) ? tokens.take(1) : tokens.take();
    Formula constraint =
        switch (operator.text()) {
          case "U", "R", "V" -> bounds.afterInfix();
          case "U_p" -> bounds.prompt(operator);
          default -> Formula.TRUE;
        };
    tokens.descend();
    Formula right = formula(level);
    tokens.ascend();
    if (level == IMPLICATION) {
      return operator.is(Symbol.IFF) ? Formula.iff(left, right) : Formula.implies(left, right);
    }
    return switch (operator.text()) {
      case "U", "U_p" -> Formula.until(left, right, constraint);
      case "R", "V" -> Formula.release(left, right, constraint);
      case "S" -> Past.since(present(left, operator), present(right, operator));
      case "W" -> Formula.weakUntil(left, right);
      case "M" -> Formula.strongRelease(left, right);
      default -> Formula.not(Formula.iff(left, right));
    };
  }

  private Formula present(Formula operand, Token operator) {
    if (!operand.isPropositional()) {
      throw tokens.error(
          operator,
          operator.shown()
              + " looks at the past, so its operands cannot hold a future operator or a next value");
    }
    return operand;
  }

  @Override
  public boolean startsWithOperator(Token word) {
    return word.is(Symbol.WORD)
        && (vocabulary.startsWithOperator(word)
            || vocabulary.startsPast(word)
            || vocabulary.startsQuantifier(word)
            || startsAfter(word));
  }

  private boolean startsAfter(Token word) {
    return word.isWord("after")
        && !symbols.isBound("after")
        && tokens.after(word).is(Symbol.OPEN)
        && !tokens.startsLine(tokens.after(word));
  }

  @Override
  public Formula operand() {
    Token token = tokens.peek();
    if (!startsWithOperator(token)) {
      if (terms.startsComparison(token)) {
        return terms.comparison();
      } else if (token.isName()) {
        return terms.startsReference(token)
            ? terms.reference()
            : terms.requireFormula(name(), token);
      }
    }
    tokens.descend();
    Formula operand = token.is(Symbol.WORD) ? lettered() : symbolic();
    tokens.ascend();
    return operand;
  }

  /** What a count or a cost weighs. Here a comparison may follow an atom named A or F. */
  Formula weighed() {
    Token token = tokens.peek();
    if (tokens.accept(Symbol.NOT)) {
      tokens.descend();
      Formula negated = Formula.not(weighed());
      tokens.ascend();
      return negated;
    }
    boolean named = token.isName() && symbols.isAtom(token.text());
    if ((named || token.isWord("A") || token.isWord("E")) && !symbols.isBound(token.text())) {
      return atom();
    }
    Surrounding outer = tokens.enter(Surrounding.COUNT);
    Formula weighed = symbols.isBound(token.text()) ? terms.reference() : operand();
    tokens.enter(outer);
    return weighed;
  }

  private Formula symbolic() {
    Token token = tokens.peek();
    if (!vocabulary.startsOperand(token)) {
      throw missingOperand();
    }
    tokens.take();
    return switch (token.symbol()) {
      case TRUE -> Formula.TRUE;
      case FALSE -> Formula.FALSE;
      case NOT -> Formula.not(operand());
      case NEXT -> next();
      case EVENTUALLY -> eventuallyOrAlways(true);
      case ALWAYS -> eventuallyOrAlways(false);
      case LESS, OPEN_BRACKET -> modal(token);
      default -> expressions.parenthesised(token, false);
    };
  }

  private Formula lettered() {
    String word = tokens.peek().text();
    if (word.equals("after")) {
      return after();
    } else if (word.equals("forall") || word.equals("exists")) {
      tokens.take();
      List<Instance> instances = new QuantifierParser(tokens, symbols, terms, this).instances();
      return word.equals("forall")
          ? parts.conjunction(instances, true)
          : Formula.or(StatementParts.formulas(instances));
    } else if (word.startsWith("F_p")
        && (word.length() == 3 || "FGX".indexOf(word.charAt(3)) >= 0)) {
      Formula constraint = bounds.prompt(tokens.take(3));
      return Formula.until(Formula.TRUE, operand(), constraint);
    }
    Token letter = tokens.take(1);
    return switch (letter.text()) {
      case "X" -> next();
      case "F" -> eventuallyOrAlways(true);
      case "G" -> eventuallyOrAlways(false);
      case "Y" -> Past.previously(present(operand(), letter));
      case "Z" -> Past.weaklyPreviously(present(operand(), letter));
      case "O" -> Past.once(present(operand(), letter));
      case "H" -> Past.historically(present(operand(), letter));
      default -> {
        Position position = tokens.position(letter);
        Formula path = operand();
        yield places.mark(
            letter.isWord("E") ? Formula.exists(path) : Formula.forall(path), position);
      }
    };
  }

  private Formula after() {
    tokens.take();
    Token opening = tokens.take();
    if (!tokens.peek().isName()) {
      throw tokens.expected("the name of an action");
    }
    Token action = tokens.peek();
    String name =
        symbols.isBound(action.text()) || tokens.after(action).is(Symbol.OPEN_BRACKET)
            ? terms.actionName()
            : tokens.take().text();
    tokens.close(opening, Symbol.CLOSE);
    return Formula.kappa(places.mark(Formula.cost(Arena.after(name)), action));
  }

  private Formula next() {
    long steps = bounds.steps();
    return Formula.next(steps, operand());
  }

  private Formula eventuallyOrAlways(boolean eventually) {
    BoundParser.Window window = bounds.afterPrefix();
    Formula operand = operand();
    if (window.isOnePosition()) {
      return Formula.next(window.delay(), operand);
    }
    return Formula.next(
        window.delay(),
        eventually
            ? Formula.until(Formula.TRUE, operand, window.constraint())
            : Formula.release(Formula.FALSE, operand, window.constraint()));
  }

  private Formula modal(Token opening) {
    Formula expression = expressions.enclosed(opening);
    Formula constraint = bounds.afterModality();
    return opening.is(Symbol.LESS)
        ? Formula.diamond(expression, operand(), constraint)
        : Formula.box(expression, operand(), constraint);
  }

  @Override
  public Formula name() {
    Token token = tokens.peek();
    if (token.is(Symbol.QUOTED)) {
      return atom();
    }
    String word = token.text();
    boolean kappa = word.equals("kappa") || word.equals("κ");
    if (kappa && (!vocabulary.isDeclared(token) || tokens.after(token).is(Symbol.AT))) {
      return Formula.kappa(bounds.meter(tokens.take()));
    } else if (vocabulary.isDeclared(token)) {
      return atom();
    } else if (word.equals("1") || word.equals("tt") || word.equalsIgnoreCase("true")) {
      tokens.take();
      return Formula.TRUE;
    } else if (word.equals("0") || word.equals("ff") || word.equalsIgnoreCase("false")) {
      tokens.take();
      return Formula.FALSE;
    } else if (token.startsWithDigit() || !vocabulary.startsOperand(token)) {
      throw missingOperand();
    } else if (Vocabulary.isOverlined(word)) {
      Token letter = tokens.take(1);
      tokens.take();
      return Formula.not(places.mark(Formula.atom(symbols.atomName(letter.text())), letter));
    }
    return atom();
  }

  private Formula atom() {
    Token token = tokens.take();
    return places.mark(Formula.atom(symbols.atomName(token.text())), token);
  }

  /** Where a formula has ended, names what other tools mean by the token that follows. */
  void refuseForeignOperator() {
    Token token = tokens.peek();
    if (token.is(Symbol.PLUS) || token.is(Symbol.STAR)) {
      throw tokens.error(
          token,
          token.shown()
              + " does not join formulas: write '|' for Spot's '+' and '&' for its '*'. A sum or"
              + " product of numbers needs a comparison");
    }
  }

  private InputError missingOperand() {
    Token token = tokens.peek();
    Token before = tokens.previous();
    if (Vocabulary.opensBound(token) && List.of("X", "W", "M").contains(before.text())) {
      return tokens.error(token, before.shown() + " takes no bound; F, G, U and R do");
    } else if (token.is(Symbol.OPEN_BRACE)) {
      return tokens.error(
          token, "PSL's sequences in braces are not read; for {a;b}[]-> c, write [a ; b?] c");
    } else if (token.is(Symbol.WORD)) {
      return tokens.error(
          token,
          "expected a formula, but found " + token.shown() + "; put it in quotes if it is a name");
    }
    return tokens.expected(
        before.is(Symbol.END) ? "a formula" : "a formula after " + before.shown());
  }
}
