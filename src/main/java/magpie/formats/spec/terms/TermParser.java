package magpie.formats.spec.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import magpie.formats.spec.terms.Meaning.Array;
import magpie.formats.spec.terms.Meaning.Modelled;
import magpie.formats.spec.terms.Meaning.Truth;
import magpie.formats.spec.terms.Meaning.Unknown;
import magpie.formats.spec.terms.Meaning.Whole;
import magpie.formats.spec.terms.NumberOperations.Operand;
import magpie.formats.spec.tokens.Places;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.formats.spec.tokens.Tokens.Surrounding;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.numbers.Sum;
import magpie.model.Variable;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads terms and their comparisons, and evaluates them as it goes. */
public final class TermParser {
  private static final Set<String> MODEL_FUNCTIONS =
      Set.of("floor", "ceil", "round", "pow", "mod", "log");

  private final Tokens tokens;
  private final Symbols symbols;
  private final Places places;
  private final Formulas formulas;
  private final TermScan scan;
  private final NumberOperations arithmetic;
  private final Comparisons comparisons;
  private final Macros macros;

  public TermParser(Tokens tokens, Symbols symbols, Places places, Formulas formulas) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.places = places;
    this.formulas = formulas;
    scan = new TermScan(tokens, symbols, formulas);
    arithmetic = new NumberOperations(tokens, symbols);
    comparisons = new Comparisons(tokens, symbols, places, arithmetic);
    macros = new Macros(tokens, symbols, this);
  }

  public Macros macros() {
    return macros;
  }

  /** Whether a comparison begins at a token that is no operator. */
  public boolean startsComparison(Token first) {
    return tokens.surrounding() == Surrounding.NONE && scan.isComparison(first);
  }

  /** A comparison, or a chain such as {@code 0 < x <= 3}. */
  public Formula comparison() {
    Token first = tokens.peek();
    List<Formula> links = new ArrayList<>();
    Operand left = term();
    boolean chains = true;
    while (chains && tokens.peek().symbol().isComparison()) {
      Token sign = tokens.take();
      Operand right = term();
      links.add(comparisons.of(left, sign, right));
      left = right;
      chains = isOrder(sign) && isOrder(tokens.peek());
    }
    if (links.isEmpty()) {
      throw tokens.expected("a comparison");
    }
    Formula formula = Formula.and(links);
    if (!symbols.isAtom((formula.is(Kind.NOT) ? formula.child(0) : formula).name())) {
      spell(formula, first);
    }
    return formula;
  }

  private static boolean isOrder(Token sign) {
    return sign.symbol().isComparison() && !sign.is(Symbol.EQUAL) && !sign.is(Symbol.UNEQUAL);
  }

  private void spell(Formula formula, Token first) {
    if (!formula.isConstant() && !symbols.isDry() && !places.isSpelled(formula)) {
      places.spell(formula, new Excerpt(tokens, first, symbols).text());
    }
  }

  /** Whether a name stands for more than the atom of that name. */
  public boolean startsReference(Token name) {
    boolean hidden = symbols.isAtom(name.text()) && symbols.model().numbers().contains(name.text());
    Token next = tokens.after(name);
    return (symbols.isBound(name.text()) && !hidden)
        || next.is(Symbol.PRIME)
        || (next.is(Symbol.OPEN_BRACKET) && next.start() == name.end() && !name.startsWithDigit());
  }

  /** A name with its indices, arguments and primes, which must stand for a formula. */
  public Formula reference() {
    Token first = tokens.peek();
    Meaning value = primed();
    if (value instanceof Truth truth) {
      return requireFormula(truth.formula(), first);
    } else if (value instanceof Unknown || symbols.isDry()) {
      return Formula.TRUE;
    } else if (value instanceof Array array) {
      throw tokens.error(first, NumberOperations.needsIndex(array));
    }
    boolean enclosed = tokens.surrounding() != Surrounding.NONE;
    throw tokens.error(
        first,
        first.shown()
            + " is not true or false; compare it with a value"
            + (enclosed ? ", and here put the comparison in parentheses" : ""));
  }

  /** The name that an index, an argument or the likes of {@code send[i]} stand for. */
  public String actionName() {
    Token first = tokens.peek();
    if (symbols.model().numbers().contains(first.text())) {
      return tokens.take().text();
    }
    Meaning value = primary();
    if (value instanceof Truth truth && truth.formula().is(Kind.ATOM)) {
      return truth.formula().name();
    } else if (!symbols.isDry()) {
      throw tokens.error(first, "expected the name of an action");
    }
    return "";
  }

  /** Refuses the label of an enumeration, which reads like an atom. */
  public Formula requireFormula(Formula formula, Token first) {
    String name = formula.is(Kind.ATOM) ? formula.name() : "";
    if (symbols.isLabel(name) && !symbols.isAtom(name)) {
      throw tokens.error(
          first,
          Spelling.shown(name) + " is a value of an enumeration; compare a variable with it");
    }
    return formula;
  }

  /** A term or a formula, whatever stands here: an argument, or the body of a definition. */
  Meaning value() {
    Surrounding outer = tokens.enter(Surrounding.NONE);
    Meaning value = scan.isTerm(tokens.peek()) ? term().value() : new Truth(formulas.formula());
    tokens.enter(outer);
    return value;
  }

  Meaning grouped(Meaning value) {
    return arithmetic.grouped(value);
  }

  /** A constant that is not negative, which messages call by its role. */
  public long natural(String role) {
    Token first = tokens.peek();
    return requireNatural(constant(), first, role);
  }

  /** The same without {@code +}, {@code -} or {@code *} outside parentheses. */
  public long naturalFactor(String role) {
    Token first = tokens.peek();
    return requireNatural(constantOf(factor()), first, role);
  }

  private long requireNatural(long value, Token first, String role) {
    if (value < 0) {
      throw tokens.error(first, "the " + role + " must not be negative, but it is " + value);
    }
    return value;
  }

  /** Whether a term that begins here names a constant, and so is more than plain digits. */
  public boolean startsConstant(Token first) {
    Token token = first;
    while (token.is(Symbol.OPEN)
        || (token.startsWithDigit() && tokens.after(token).symbol().isArithmetic())) {
      tokens.spend(1);
      token = tokens.after(token.is(Symbol.OPEN) ? token : tokens.after(token));
    }
    boolean call = takesArguments(token, symbols) && tokens.after(token).is(Symbol.OPEN);
    return token.isName()
        && (symbols.isConstant(token.text())
            || symbols.isConstant(token.beforeDots())
            || (call && symbols.macro(token.text()) == null));
  }

  /** A constant; 0 where the text is read only to find its end. */
  public long constant() {
    return constantOf(term());
  }

  private long constantOf(Operand term) {
    return symbols.isDry() ? 0 : arithmetic.constant(term);
  }

  /** A sum in which any atom counts as 0 or 1, as the meter that spends it. */
  public @Nullable Formula meter() {
    arithmetic.letAnyAtomCount(true);
    try {
      return arithmetic.sumOf(term()).meter();
    } finally {
      arithmetic.letAnyAtomCount(false);
    }
  }

  Operand term() {
    Operand first = product();
    if (!tokens.at(Symbol.PLUS) && !tokens.at(Symbol.MINUS)) {
      return first;
    }
    List<Operand> terms = new ArrayList<>(List.of(first));
    List<Token> signs = new ArrayList<>();
    while (tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS)) {
      signs.add(tokens.take());
      terms.add(product());
    }
    return new Operand(arithmetic.sum(terms, signs), first.first());
  }

  private Operand product() {
    Operand left = factor();
    while (tokens.at(Symbol.STAR) || tokens.at(Symbol.SLASH) || tokens.at(Symbol.PERCENT)) {
      Token operator = tokens.take();
      left = new Operand(arithmetic.product(left, operator, factor()), left.first());
    }
    return left;
  }

  private Operand factor() {
    Token first = tokens.peek();
    tokens.descend();
    Meaning value = tokens.accept(Symbol.MINUS) ? arithmetic.negated(factor()) : primed();
    tokens.ascend();
    return new Operand(value, first);
  }

  private Meaning primed() {
    Meaning value = primary();
    int primes = 0;
    for (; tokens.at(Symbol.PRIME); primes++) {
      tokens.descend();
      value = arithmetic.next(value, tokens.take());
    }
    for (; primes > 0; primes--) {
      tokens.ascend();
    }
    return value;
  }

  private Meaning primary() {
    if (!symbols.isKnown(tokens.peek().text())) {
      tokens.stopAtDots();
    }
    Token token = tokens.peek();
    if (tokens.accept(Symbol.OPEN)) {
      Meaning inner = value();
      tokens.close(token, Symbol.CLOSE);
      return arithmetic.grouped(inner);
    } else if (token.is(Symbol.NOT)) {
      Surrounding outer = tokens.enter(Surrounding.COUNT);
      Formula negated = formulas.operand();
      tokens.enter(outer);
      return new Truth(negated);
    } else if (!token.isName()) {
      throw tokens.expected("a number or a name");
    } else if (token.startsWithDigit() && !symbols.isKnown(token.text())) {
      boolean decimal = symbols.hasModel() && token.text().matches("[0-9]+\\.[0-9]+");
      return decimal
          ? new Modelled(tokens.take().text())
          : Meaning.of(tokens.number("number", true));
    }
    return indexed(named(token), token);
  }

  private Meaning named(Token name) {
    if (symbols.macro(name.text()) != null) {
      Meaning result = macros.use();
      if (result instanceof Truth truth && truth.formula().children().size() > 1) {
        spell(truth.formula(), name);
      }
      return arithmetic.grouped(result);
    } else if (takesArguments(name, symbols) && tokens.after(name).is(Symbol.OPEN)) {
      return function();
    }
    Meaning value = symbols.lookUp(name.text());
    Token next = tokens.after(name);
    if (value == null && next.is(Symbol.OPEN_BRACKET) && next.start() == name.end()) {
      return new Array(tokens.take().text(), List.of());
    } else if (value == null) {
      return new Truth(formulas.name());
    }
    tokens.spend(symbols.stepsOf(name.text()));
    markBits(symbols.variable(name.text()), tokens.take());
    return value;
  }

  private void markBits(@Nullable Variable variable, Token use) {
    for (String bit : variable == null ? List.<String>of() : variable.bits()) {
      places.mark(Formula.atom(bit), use);
    }
  }

  /** Whether a parenthesis after the name would hold arguments. */
  static boolean takesArguments(Token name, Symbols symbols) {
    Symbols.Macro macro = symbols.macro(name.text());
    if (macro != null) {
      return !macro.parameters().isEmpty();
    }
    return !symbols.isKnown(name.text())
        && (name.isWord("min")
            || name.isWord("max")
            || (symbols.hasModel() && MODEL_FUNCTIONS.contains(name.text())));
  }

  private Meaning function() {
    Token name = tokens.take();
    Token opening = tokens.take();
    List<Operand> arguments = new ArrayList<>();
    do {
      arguments.add(term());
    } while (tokens.accept(Symbol.COMMA));
    tokens.close(opening, Symbol.CLOSE);
    return arithmetic.function(name, arguments);
  }

  private Meaning indexed(Meaning named, Token name) {
    Meaning value = named;
    while (tokens.at(Symbol.OPEN_BRACKET) && tokens.peek().start() == tokens.previous().end()) {
      Token opening = tokens.take();
      Operand index = term();
      tokens.close(opening, Symbol.CLOSE_BRACKET);
      if (symbols.isDry()) {
        value = Meaning.unknown();
      } else if (!(value instanceof Array array)) {
        throw tokens.error(opening, "there is no array here to take this index");
      } else if (index.value() instanceof Whole whole && !whole.isConstant()) {
        value = selected(array, whole.sum(), name);
      } else {
        value = element(array, arithmetic.constant(index), name);
      }
    }
    return value;
  }

  /** An array that nothing declares has no sizes, and any index. */
  private Meaning element(Array array, long index, Token use) {
    List<Integer> sizes = array.sizes();
    String written = array.name() + "[" + index + "]";
    if (index < 0 || (!sizes.isEmpty() && index >= sizes.get(0))) {
      String indices = sizes.isEmpty() ? "start at 0" : "are 0.." + (sizes.get(0) - 1);
      throw tokens.error(use, "there is no " + written + ": the indices " + indices);
    }
    String name = array.name() + "_" + index;
    if (sizes.size() > 1 || (sizes.isEmpty() && tokens.at(Symbol.OPEN_BRACKET))) {
      return new Array(name, sizes.isEmpty() ? sizes : sizes.subList(1, sizes.size()));
    }
    Meaning value = symbols.lookUp(name);
    markBits(symbols.variable(name), use);
    String atom = symbols.atomName(symbols.isAtom(written) && sizes.isEmpty() ? written : name);
    return value != null ? value : new Truth(places.mark(Formula.atom(atom), use));
  }

  /** The element at an index that varies; false where there is none. */
  private Meaning selected(Array array, Sum index, Token use) {
    List<Formula> cases = new ArrayList<>();
    for (int i = 0; array.sizes().isEmpty() || i < array.sizes().get(0); i++) {
      if (array.sizes().isEmpty() || !(element(array, i, use) instanceof Truth element)) {
        throw tokens.error(use, "only a declared array of Booleans takes an index that varies");
      }
      tokens.spend(8 * index.digits());
      cases.add(Formula.and(index.equalTo(Sum.of(i)), element.formula()));
    }
    spell(Formula.or(cases), use);
    return new Truth(Formula.or(cases));
  }
}
