package magpie.formats.arena;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import magpie.formats.text.Fault;
import magpie.formats.text.Names;
import magpie.formats.text.Numbers;
import magpie.io.Limits;
import magpie.support.Spelling;

/**
 * A cursor over the bytes of an arena. It makes no object per token: the last name is a range of
 * bytes. Whatever takes a token also takes the separators after it. Rare cases have methods of
 * their own, which keeps the common ones quick to compile.
 */
final class LineScanner {
  private static final List<String> OTHER_ARROWS = List.of("→", "⟶", "-->");

  /** Numbers of fewer digits than this are below the limit. */
  private static final int RISKY_DIGITS = 19;

  /** Ends with a line end, at which every loop over a token stops. */
  private final byte[] bytes;

  private int at;
  private int nameOffset;
  private int nameLength;
  private long nameKey;

  private boolean quoted;

  /** The last name if it stood in quotes; otherwise it is in the text, at its offset. */
  private byte[] quoteBuffer = {};

  LineScanner(byte[] text) {
    if (text.length > 0 && text[text.length - 1] == '\n') {
      bytes = text;
    } else {
      bytes = Arrays.copyOf(text, text.length + 1);
      bytes[text.length] = '\n';
    }
  }

  int offset() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  /** Moves to the first token on this line or a later one, and tells whether there is one. */
  boolean findLine() {
    while (at < bytes.length) {
      skipSeparators(at);
      if (!atLineEnd()) {
        return true;
      }
      leaveLine();
    }
    return false;
  }

  void leaveLine() {
    int end = at;
    while (bytes[end] != '\n') {
      end++;
    }
    at = end + 1;
  }

  boolean atLineEnd() {
    byte next = bytes[at];
    return next == '\n' || next == '#' || (next == '/' && bytes[at + 1] == '/');
  }

  /** Nearly always there is one blank or none, and then no loop is entered. */
  private void skipSeparators(int from) {
    int end = bytes[from] == ' ' ? from + 1 : from;
    while (isSeparator(bytes[end])) {
      end++;
    }
    at = end;
  }

  private static boolean isSeparator(byte next) {
    return next <= ',' && (next == ' ' || next == '\t' || next == ',' || next == '\f');
  }

  boolean acceptColon() {
    return accept(':');
  }

  boolean at(char sign) {
    return bytes[at] == sign;
  }

  boolean accept(char sign) {
    boolean found = at(sign);
    if (found) {
      skipSeparators(at + 1);
    }
    return found;
  }

  boolean acceptArrow() {
    byte next = bytes[at];
    if (next == '-' && bytes[at + 1] == '>') {
      skipSeparators(at + 2);
      return true;
    }
    return (next < 0 || next == '-') && acceptOtherArrow();
  }

  private boolean acceptOtherArrow() {
    for (String arrow : OTHER_ARROWS) {
      int end = at;
      int matched = 0;
      while (matched < arrow.length() && codePointAt(end) == arrow.charAt(matched)) {
        end += width(end);
        matched++;
      }
      if (matched == arrow.length()) {
        skipSeparators(end);
        return true;
      }
    }
    return false;
  }

  /** Takes a name, which the message calls by its role if there is none. */
  void name(String role) {
    if (!acceptBareName()) {
      quotedName(role);
    }
    if (nameLength > Limits.NAME_LENGTH && nameText().length() > Limits.NAME_LENGTH) {
      throw new Fault(nameOffset, Names.TOO_LONG);
    }
  }

  /** Takes a name without quotes, if there is one. */
  boolean acceptBareName() {
    byte[] text = bytes;
    int from = at;
    int end = from;
    long numeral = 0;
    int digit = NameKeys.digit(text[end]);
    while (digit > 0) {
      numeral = numeral * NameKeys.BASE + digit;
      digit = NameKeys.digit(text[++end]);
    }
    long key = NameKeys.ofNumeral(numeral, end - from);
    if (digit == NameKeys.WIDE) {
      end = endOfWideName(end);
      key = NameKeys.of(text, from, end);
    }
    if (end == from) {
      return false;
    }
    quoted = false;
    nameOffset = from;
    nameLength = end - from;
    nameKey = key;
    skipSeparators(end);
    return true;
  }

  private int endOfWideName(int from) {
    int end = from;
    while (Names.isNamePart(codePointAt(end))) {
      end += width(end);
    }
    return end;
  }

  private void quotedName(String role) {
    int opening = codePointAt(at);
    if (!Names.opensQuote(opening)) {
      throw expected(role);
    }
    int from = at + width(at);
    int end = from;
    int doubled = 0;
    while (bytes[end] != '\n') {
      if (opening == '"' && bytes[end] == '"' && bytes[end + 1] == '"') {
        doubled++;
        end += 2;
      } else if (Names.closesQuote(opening, codePointAt(end))) {
        keepQuoted(from, end, doubled);
        skipSeparators(end + width(end));
        return;
      } else {
        end += width(end);
      }
    }
    throw new Fault(at, Names.UNCLOSED);
  }

  private void keepQuoted(int from, int to, int doubledQuotes) {
    if (from == to) {
      throw new Fault(at, Names.EMPTY);
    }
    nameOffset = at;
    nameLength = to - from - doubledQuotes;
    if (quoteBuffer.length < nameLength) {
      quoteBuffer = new byte[nameLength * 2];
    }
    for (int i = 0, next = from; i < nameLength; i++) {
      quoteBuffer[i] = bytes[next];
      next += doubledQuotes > 0 && bytes[next] == '"' ? 2 : 1;
    }
    quoted = true;
    nameKey = NameKeys.of(quoteBuffer, 0, nameLength);
  }

  private int width(int offset) {
    int lead = bytes[offset];
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  private int codePointAt(int offset) {
    int width = width(offset);
    int codePoint = width == 1 ? bytes[offset] : bytes[offset] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (bytes[offset + i] & 0x3F);
    }
    return codePoint;
  }

  int nameOffset() {
    return nameOffset;
  }

  int nameLength() {
    return nameLength;
  }

  long nameKey() {
    return nameKey;
  }

  private byte[] nameHolder() {
    return quoted ? quoteBuffer : bytes;
  }

  private int nameFrom() {
    return quoted ? 0 : nameOffset;
  }

  String nameText() {
    return new String(nameHolder(), nameFrom(), nameLength, StandardCharsets.UTF_8);
  }

  boolean nameIs(byte[] other, int from, int to) {
    return Arrays.equals(nameHolder(), nameFrom(), nameFrom() + nameLength, other, from, to);
  }

  void copyName(byte[] into, int start) {
    System.arraycopy(nameHolder(), nameFrom(), into, start, nameLength);
  }

  /** Whether the last name, in any letter case and without quotes, is this lower-case keyword. */
  boolean nameIsKeyword(String keyword) {
    if (nameLength != keyword.length() || quoted) {
      return false;
    }
    for (int i = 0; i < nameLength; i++) {
      if ((bytes[nameOffset + i] | 0x20) != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Takes a natural number that a separator, a colon or the end of the line follows. */
  long cost() {
    int from = at;
    int end = from;
    long value = 0;
    while (Names.isDigit(bytes[end])) {
      value = value * 10 + bytes[end++] - '0';
    }
    at = end;
    if (end == from || end - from >= RISKY_DIGITS || !atItemEnd()) {
      value = checkedCost(from);
    }
    skipSeparators(end);
    return value;
  }

  private long checkedCost(int from) {
    at = from;
    String item = item();
    long value = Numbers.value(item);
    if (value != Numbers.NONE) {
      return value;
    }
    throw Names.isDigit(item.charAt(item.length() - 1)) || Names.isDigit(item.charAt(0))
        ? new Fault(from, Numbers.fault("cost", item))
        : at('|')
            ? new Fault(from, "all targets come first, and share the costs: a -> b | c 3")
            : expected("a cost, or ':' before an action's name");
  }

  private boolean atItemEnd() {
    return atLineEnd() || isSeparator(bytes[at]) || at(':');
  }

  /** The text from here to the next separator, for a message. */
  private String item() {
    int from = at;
    do {
      at++;
    } while (!atItemEnd());
    String item = text(from, at);
    at = from;
    return item;
  }

  String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** Whether the cursor is at the zeros of 1,000: three digits after a comma, the first a zero. */
  boolean atZeroGroup() {
    return bytes[at] == '0'
        && bytes[at - 1] == ','
        && Names.isDigit(bytes[at - 2])
        && Names.isDigit(bytes[at + 1])
        && Names.isDigit(bytes[at + 2])
        && !Names.isDigit(bytes[at + 3]);
  }

  Fault expected(String what) {
    if (atLineEnd()) {
      return new Fault(at, "expected " + what + ", but the line ends");
    }
    String found = "expected " + what + ", but found " + Spelling.shown(item());
    return new Fault(
        at, found + (touchesName() ? "; put a name with such characters in quotes" : ""));
  }

  /** Whether a character that no name may have stands right after one. */
  boolean touchesName() {
    return at == nameOffset + nameLength && at > 0 && !quoted && !atItemEnd() && bytes[at] != ';';
  }
}
