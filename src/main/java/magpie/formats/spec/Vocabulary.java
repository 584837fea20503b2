package magpie.formats.spec;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import magpie.formats.spec.terms.Meaning;
import magpie.formats.spec.terms.Symbols;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.formats.spec.tokens.Tokens.Surrounding;
import magpie.formats.text.Names;
import magpie.support.Spelling;

/** Decides what a word is: an atom, a keyword, or operators fused with what follows them. */
public final class Vocabulary {
  private static final List<String> KEYWORDS =
      List.of("inputs", "outputs", "cost", "assume", "guarantee");

  private static final Set<String> INFIX = Set.of("U", "U_p", "W", "M", "R", "V", "xor");
  private static final Set<String> BUILT_IN = Set.of("true", "false", "tt", "ff", "kappa", "κ");
  private static final String TEMPORAL = "FGX";
  private static final String PREFIX = "AEFGX";
  private static final String PAST = "YZOH";

  private final Tokens tokens;
  private final Symbols symbols;

  Vocabulary(Tokens tokens, Symbols symbols) {
    this.tokens = tokens;
    this.symbols = symbols;
  }

  boolean isDeclared(Token token) {
    return symbols.isKnown(token.text());
  }

  /** The keyword that the token is where it stands, in lower case, or the empty string. */
  String statementKeyword(Token token) {
    String word = token.is(Symbol.WORD) ? token.text().toLowerCase(Locale.ROOT) : "";
    if (!word.equals("const") && !word.equals("define")) {
      return keyword(token);
    }
    // These two are keywords only where a name could not stand.
    Token name = tokens.after(token);
    if (word.equals("const") && name.isWord("int") && tokens.after(name).isName()) {
      name = tokens.after(name);
    }
    Token next = tokens.after(name);
    boolean named =
        name.isName() && !isInfix(name) && keyword(name).isEmpty() && !tokens.startsLine(name);
    boolean parameters = word.equals("define") && next.is(Symbol.OPEN) && !tokens.startsLine(next);
    return named && (next.is(Symbol.EQUAL) || parameters) ? word : "";
  }

  boolean isKeyword(Token token) {
    return !statementKeyword(token).isEmpty();
  }

  /** Whether a statement that ends with its line is over at this token. */
  boolean endsLine(Token next) {
    return next.is(Symbol.END)
        || next.is(Symbol.SEMICOLON)
        || tokens.startsLine(next)
        || isKeyword(next);
  }

  /** After a list of signals, "output g" would otherwise declare two more. */
  void refuseSlip(Token first) {
    String meant = keywordMeantBy(first);
    Token second = tokens.after(first);
    boolean argumentFollows = second.is(Symbol.COLON) || startsOperand(second);
    if (!meant.isEmpty() && argumentFollows && !tokens.startsLine(second)) {
      throw tokens.error(first, first.shown() + " is not a keyword; did you mean '" + meant + "'?");
    }
  }

  /** Whether the token is {@code forall} or {@code exists} before an index. */
  boolean startsQuantifier(Token token) {
    if (!token.isWord("forall") && !token.isWord("exists")) {
      return false;
    }
    Token index = tokens.after(token);
    Token next = tokens.after(index);
    while (next.is(Symbol.COMMA) && tokens.after(next).isName()) {
      next = tokens.after(tokens.after(next));
    }
    return index.isName() && !isInfix(index) && keyword(index).isEmpty() && next.isWord("in");
  }

  /** Whether a word is made of Y, Z, O and H, and stands before an operand, as no atom does. */
  boolean startsPast(Token token) {
    if (!token.is(Symbol.WORD) || !isPastLetters(token.text()) || symbols.isBound(token.text())) {
      return false;
    }
    Token next = tokens.after(token);
    boolean future = next.is(Symbol.LESS) || next.is(Symbol.OPEN_BRACKET);
    boolean since = next.isWord("S") && startsOperand(tokens.after(next));
    // A cost ends with its line, and a formula may follow it.
    boolean apart = tokens.surrounding() == Surrounding.COUNT && tokens.startsLine(next);
    return startsOperand(next) && !future && !since && !apart;
  }

  private static boolean isPastLetters(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (PAST.indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The keyword that the token spells, in lower case, or the empty string. */
  static String keyword(Token token) {
    String word = token.is(Symbol.WORD) ? token.text().toLowerCase(Locale.ROOT) : "";
    return KEYWORDS.contains(word) ? word : "";
  }

  /** The keyword for which the token is a common slip, or the empty string. */
  private static String keywordMeantBy(Token token) {
    return switch (token.is(Symbol.WORD) ? token.text().toLowerCase(Locale.ROOT) : "") {
      case "input", "ins" -> "inputs";
      case "output", "outs" -> "outputs";
      case "costs" -> "cost";
      case "assumes", "assumption", "assumptions" -> "assume";
      case "guarantees", "guaranty" -> "guarantee";
      default -> "";
    };
  }

  static boolean isInfix(Token token) {
    return token.is(Symbol.WORD) && INFIX.contains(token.text());
  }

  /** Whether a word is made of prefix operators alone, as are G, AG and GF_p. */
  public static boolean isOperators(String word) {
    int letters = operatorLetters(word);
    return letters == word.length() || (letters > 0 && word.substring(letters - 1).equals("F_p"));
  }

  private static int operatorLetters(String word) {
    int count = 0;
    while (count < word.length() && PREFIX.indexOf(word.charAt(count)) >= 0) {
      count++;
    }
    return count;
  }

  /** Whether the token may begin with a prefix operator. */
  static boolean mayBeOperator(Token token) {
    return token.is(Symbol.WORD)
        && (operatorLetters(token.text()) > 0 || isPastLetters(token.text()));
  }

  /** Whether a word is one letter under a bar, which is how Spot prints its negation in UTF-8. */
  static boolean isOverlined(String word) {
    return word.length() == 2 && word.charAt(1) == '\u0305';
  }

  /** Whether a name without quotes could be read as something other than an atom. */
  static boolean isReserved(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return operatorLetters(name) > 0
        || Names.isDigit(name.charAt(0))
        || name.startsWith("..")
        || isOverlined(name)
        || isPastLetters(name)
        || name.equals("S")
        || INFIX.contains(name)
        || KEYWORDS.contains(lowerCase)
        || BUILT_IN.contains(lowerCase);
  }

  /** Whether the token begins a statement, rather than naming an atom like a keyword. */
  boolean startsStatement(Token token) {
    if (keyword(token).isEmpty()) {
      return isKeyword(token);
    }
    Token next = tokens.after(token);
    return next.is(Symbol.COLON) || next.is(Symbol.EQUAL) || (opensOperand(next) && !isInfix(next));
  }

  /** Whether a formula begins here, given that an infix operator or a keyword could as well. */
  boolean startsOperand(Token token) {
    if (isInfix(token)) {
      Token next = tokens.after(token);
      boolean joins = (opensOperand(next) && !startsStatement(next)) || opensBound(next);
      return isDeclared(token) && !joins;
    }
    return opensOperand(token) && !startsStatement(token);
  }

  private static boolean opensOperand(Token token) {
    return switch (token.symbol()) {
      case WORD, QUOTED, TRUE, FALSE, NOT, NEXT, EVENTUALLY, ALWAYS, OPEN, OPEN_BRACKET, LESS ->
          true;
      default -> false;
    };
  }

  static boolean opensBound(Token token) {
    return token.is(Symbol.AT_MOST) || token.is(Symbol.GREATER) || token.is(Symbol.AT_LEAST);
  }

  /**
   * Whether a word's first letter is an operator. A declared name is an atom, unless it is spelled
   * like operators and stands where an atom could not.
   */
  boolean startsWithOperator(Token token) {
    String word = token.text();
    int letters = operatorLetters(word);
    if (letters == 0 || isElement(token)) {
      return false;
    } else if (isDeclared(token)) {
      return isOperators(word) && argumentFollows(token) && !isCompared(token);
    } else if (TEMPORAL.indexOf(word.charAt(0)) >= 0) {
      // As in Spot, X1 is a name.
      boolean numbered = word.length() > 1 && Names.isDigit(word.charAt(1));
      return !numbered && !word.equalsIgnoreCase("false") && !isMiscased(token, letters);
    } else if (isOperators(word)) {
      return argumentFollows(token);
    }
    boolean quantifiesTemporal = letters > 1 && TEMPORAL.indexOf(word.charAt(1)) >= 0;
    return quantifiesTemporal
        && (Character.isLowerCase(word.charAt(letters)) || endsInDeclared(word, letters));
  }

  /**
   * Whether the word names an array before its index, as Go does in Go[0] where Go_0 is declared.
   */
  private boolean isElement(Token word) {
    if (!symbols.isBound(word.text())
        && (isOperators(word.text()) || !symbols.isAtom(word.text() + "_0"))) {
      return false;
    }
    Token next = tokens.after(word);
    return next.is(Symbol.OPEN_BRACKET)
        && next.start() == word.end()
        && (symbols.lookUp(word.text()) instanceof Meaning.Array || !symbols.isBound(word.text()));
  }

  /** Tells {@code G > 0 & p}, where G is a number, from {@code G>0 p}. */
  private boolean isCompared(Token word) {
    Token sign = tokens.after(word);
    if (symbols.lookUp(word.text()) == null || !sign.symbol().isComparison()) {
      return false;
    }
    Token after = tokens.after(tokens.after(sign));
    return !after.is(Symbol.AT) && !after.is(Symbol.GREATER) && !startsOperand(after);
  }

  private boolean argumentFollows(Token token) {
    boolean inDiamond = tokens.surrounding() == Surrounding.DIAMOND;
    Token next = tokens.after(token);
    boolean takesBound = token.text().endsWith("F") || token.text().endsWith("G");
    return startsOperand(next)
        || (takesBound && opensBound(next) && !(inDiamond && next.is(Symbol.GREATER)));
  }

  /** Where only "full" is declared, "Full" is a slip, which must not be read as "F ull". */
  private boolean isMiscased(Token token, int letters) {
    String word = token.text();
    String meant = symbols.atomInAnyCase(word);
    if (meant == null || isOperators(word) || endsInDeclared(word, letters)) {
      return false;
    }
    throw tokens.error(
        token,
        Spelling.shown(word) + " is not declared" + Spelling.suggestion(word, List.of(meant)));
  }

  private boolean endsInDeclared(String word, int letters) {
    for (int from = letters; from > 0; from--) {
      if (symbols.isKnown(word.substring(from))) {
        return true;
      }
    }
    return false;
  }
}
