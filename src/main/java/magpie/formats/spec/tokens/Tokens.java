package magpie.formats.spec.tokens;

import magpie.formats.text.Names;
import magpie.formats.text.Numbers;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.support.InputError;
import magpie.support.Position;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of a specification. It cuts them on demand and keeps none. */
public final class Tokens {
  /** Where the cursor is, as far as that decides whom a comparison sign belongs to. */
  public enum Surrounding {
    NONE,
    /** Directly within {@code <...>}, which a {@code >} closes. */
    DIAMOND,
    /** In what a count or a cost weighs, outside parentheses. */
    COUNT
  }

  private final SourceText source;
  private final String text;
  private Token previous = new Token(Symbol.END, "", 0, 0, 0);
  private @Nullable Token current;
  private final boolean escapes;
  private int depth;
  private Surrounding surrounding = Surrounding.NONE;
  private int rewinds;
  private long stepsLeft;

  /**
   * A cursor before the first token.
   *
   * @param escapes whether a backslash in quotes escapes a quote or a backslash
   */
  public Tokens(SourceText source, boolean escapes) {
    this.source = source;
    this.text = source.text();
    this.escapes = escapes;
    stepsLeft = Limits.EXPANSION + (long) Limits.EXPANSION_PER_CHARACTER * text.length();
  }

  public Token peek() {
    if (current == null) {
      current = after(previous);
    }
    return current;
  }

  public Token previous() {
    return previous;
  }

  public boolean at(Symbol symbol) {
    return peek().is(symbol);
  }

  public Token take() {
    spend(1);
    previous = peek();
    current = null;
    return previous;
  }

  /** Takes the first characters of a word, as the G of GFa or the 0 of 0..3. */
  public Token take(int length) {
    shorten(length);
    return take();
  }

  private void shorten(int length) {
    Token word = peek();
    int end = word.start() + length;
    current =
        new Token(
            Symbol.WORD, text.substring(word.start(), end), word.start(), end, word.brackets());
  }

  /** Lets the next word end before the dots of a range, if it has them. */
  public void stopAtDots() {
    int length = peek().beforeDots().length();
    if (length > 0 && length < peek().text().length()) {
      shorten(length);
    }
  }

  public void expectDots() {
    if (!peek().startsWithDots()) {
      throw expected("'..', as in the range 0..3");
    }
    take(2);
  }

  public boolean accept(Symbol symbol) {
    boolean found = at(symbol);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes the partner of an opening bracket. */
  public void close(Token opening, Symbol closing) {
    if (!accept(closing)) {
      Position opened = position(opening);
      throw expected(
          "'%s' to close the %s at %s:%s"
              .formatted(closing.usualSpelling(), opening.shown(), opened.line(), opened.column()));
    }
  }

  /** Takes a natural number, which messages call by its role. */
  public long number(String role) {
    return number(role, false);
  }

  /** The same; where a comma cannot end the number, 1,000 is taken whole, to name its fault. */
  public long number(String role, boolean commaMayFollow) {
    Token first = peek();
    if (!first.startsWithDigit() && !(at(Symbol.MINUS) && after(first).startsWithDigit())) {
      throw expected("a number");
    }
    int end = first.end();
    if (first.is(Symbol.MINUS)) {
      end = after(first).end();
    } else if (!commaMayFollow && text.startsWith(",", end) && isDigitAt(end + 1)) {
      end = after(after(first)).end();
    }
    String digits = text.substring(first.start(), end);
    long value = Numbers.value(digits);
    if (value == Numbers.NONE) {
      throw error(first, Numbers.fault(role, digits));
    }
    take();
    return value;
  }

  private boolean isDigitAt(int offset) {
    return offset < text.length() && Names.isDigit(text.charAt(offset));
  }

  /** Enters one more level of nesting, which {@link #ascend} leaves. */
  public void descend() {
    if (++depth > Limits.NESTING) {
      throw error(peek(), "the nesting is deeper than the limit of " + Limits.NESTING + " levels");
    }
  }

  public void ascend() {
    depth--;
  }

  public Surrounding surrounding() {
    return surrounding;
  }

  /** Sets the surrounding, and returns the one to set again on leaving it. */
  public Surrounding enter(Surrounding inner) {
    Surrounding outer = surrounding;
    surrounding = inner;
    return outer;
  }

  /** Goes on at an offset, outside all brackets. */
  public void restartAt(int offset) {
    rewind(new Token(Symbol.END, "", offset, offset, 0));
    depth = 0;
    surrounding = Surrounding.NONE;
  }

  /** Goes on after a token that was taken before. */
  public void rewind(Token taken) {
    previous = taken;
    current = null;
    rewinds++;
  }

  public int rewinds() {
    return rewinds;
  }

  /** Counts steps against the limit on expansion. */
  public void spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw tooLarge(
          previous,
          "the specification expands to more than the limit of " + Limits.EXPANSION + " steps");
    }
  }

  /** An error after which there is no point in reading on. */
  public InputError tooLarge(Token token, String message) {
    stepsLeft = -1;
    return error(token, message);
  }

  public long stepsLeft() {
    return stepsLeft;
  }

  public boolean isSpent() {
    return stepsLeft < 0;
  }

  public String text(int start, int end) {
    return text.substring(start, end);
  }

  public boolean startsLine(Token token) {
    return onlyBlanksBefore(token.start());
  }

  public Position position(Token token) {
    return source.position(token.is(Symbol.END) ? previous.end() : token.start());
  }

  public InputError error(Token token, String message) {
    return new InputError(position(token), message);
  }

  public InputError expected(String what) {
    boolean countLost =
        previous.brackets() > 0 && text.substring(previous.end(), peek().start()).contains("#");
    return error(
        peek(),
        "expected "
            + what
            + ", but found "
            + peek().shown()
            + (countLost ? "; a '#' before a blank or at the start of a line is a comment" : ""));
  }

  /** The token that follows another, without moving the cursor. */
  public Token after(Token token) {
    int brackets = token.brackets();
    int start = skipBlanks(token.end(), brackets > 0);
    if (start == text.length()) {
      return new Token(Symbol.END, "", start, start, brackets);
    }
    int first = text.codePointAt(start);
    if (Names.opensQuote(first)) {
      return quoted(start, brackets);
    } else if (Names.isNamePart(first)) {
      return word(start, brackets);
    }
    for (int end = Math.min(text.length(), start + Symbol.LONGEST_SPELLING); end > start; end--) {
      String spelling = text.substring(start, end);
      Symbol symbol = Symbol.spelled(spelling);
      if (symbol != null) {
        int change = symbol == Symbol.OPEN_BRACKET ? 1 : symbol == Symbol.CLOSE_BRACKET ? -1 : 0;
        return new Token(symbol, spelling, start, end, Math.max(0, brackets + change));
      }
    }
    String stray = Character.toString(first);
    return new Token(Symbol.STRAY, stray, start, start + stray.length(), brackets);
  }

  private Token word(int start, int brackets) {
    int end = start;
    while (end < text.length() && Names.isNamePart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    checkLength(start, end - start);
    return new Token(Symbol.WORD, text.substring(start, end), start, end, brackets);
  }

  private Token quoted(int start, int brackets) {
    StringBuilder name = new StringBuilder();
    for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      char next = text.charAt(at);
      if (escapes && (text.startsWith("\\\"", at) || text.startsWith("\\\\", at))) {
        next = text.charAt(++at);
      } else if (Names.closesQuote(text.charAt(start), next)) {
        if (!text.startsWith("\"\"", at)) {
          if (name.isEmpty()) {
            throw new InputError(source.position(start), Names.EMPTY);
          }
          return new Token(Symbol.QUOTED, name.toString(), start, at + 1, brackets);
        }
        at++;
      }
      name.append(next);
      checkLength(start, name.length());
    }
    throw new InputError(source.position(start), Names.UNCLOSED);
  }

  private void checkLength(int start, int length) {
    if (length > Limits.NAME_LENGTH) {
      String message =
          isDigitAt(start)
              ? Numbers.fault("number", text.substring(start, start + length))
              : Names.TOO_LONG;
      throw new InputError(source.position(start), message);
    }
  }

  private int skipBlanks(int from, boolean inBrackets) {
    int at = from;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at) || isHashComment(at, inBrackets)) {
        at = endOfLine(at);
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new InputError(source.position(at), "this comment is never closed with '*/'");
        }
        at = end + 2;
      } else {
        break;
      }
    }
    return at;
  }

  public int endOfLine(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** In brackets, an indented line may go on with a count. */
  private boolean isHashComment(int at, boolean inBrackets) {
    if (text.charAt(at) != '#') {
      return false;
    }
    int end = at + 1;
    while (!inBrackets && text.startsWith("#", end)) {
      end++;
    }
    return end == text.length()
        || Character.isWhitespace(text.charAt(end))
        || (inBrackets ? text.charAt(at - 1) == '\n' : onlyBlanksBefore(at));
  }

  private boolean onlyBlanksBefore(int offset) {
    int at = offset;
    while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }
}
