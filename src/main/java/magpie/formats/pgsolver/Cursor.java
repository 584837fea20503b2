package magpie.formats.pgsolver;

import java.nio.charset.StandardCharsets;
import magpie.formats.text.Fault;
import magpie.formats.text.Names;

/** A place in the bytes of a game. It reads numbers and marks, and makes no object for them. */
final class Cursor {
  static final int END = -1;
  private static final int SHOWN_BYTES = 40;

  private final byte[] bytes;
  private int at;

  Cursor(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
  }

  /** Where the next token begins. */
  int offset() {
    peek();
    return at;
  }

  /** The first byte of the next token, or {@link #END}. */
  int peek() {
    while (at < bytes.length) {
      int next = bytes[at] & 0xFF;
      if (next == ' ' || next == '\n' || next == '\t') {
        at++;
      } else if (next == '#' || (next == '/' && byteAt(at + 1) == '/')) {
        skipLine();
      } else {
        return next;
      }
    }
    return END;
  }

  void moveTo(int offset) {
    at = offset;
  }

  boolean accept(char mark) {
    boolean found = peek() == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes a keyword, in any letter case, if it comes next. */
  boolean accept(String keyword) {
    int from = offset();
    for (int i = 0; i < keyword.length(); i++) {
      if (Character.toLowerCase(byteAt(from + i)) != keyword.charAt(i)) {
        return false;
      }
    }
    at += keyword.length();
    return true;
  }

  /** Reads a natural number, whose role, such as "a priority", is for the message. */
  int number(String role) {
    int from = offset();
    int to = from;
    long value = 0;
    while (to < bytes.length && value <= Integer.MAX_VALUE && Names.isDigit(bytes[to])) {
      value = value * 10 + (bytes[to++] - '0');
    }
    if (to == from || value > Integer.MAX_VALUE || !endsToken(byteAt(to))) {
      throw notANumber(role);
    }
    at = to;
    return (int) value;
  }

  private Fault notANumber(String role) {
    if (peek() == END) {
      return new Fault(gap(), "the file ends where " + role + " is expected; is it cut short?");
    }
    String token = token();
    if (token.matches("[0-9]+")) {
      return new Fault(at, token + " is above the limit of " + Integer.MAX_VALUE + " for " + role);
    }
    String rule = token.matches("[-+]?[0-9].*") ? "; it must be a natural number" : "";
    return new Fault(at, "expected " + role + ", but found '" + token + "'" + rule);
  }

  /** Passes a name in double quotes, if one comes next. */
  void skipName() {
    if (peek() != '"') {
      return;
    }
    int opening = at++;
    while (byteAt(at) != '"') {
      if (at == bytes.length || bytes[at] == '\n') {
        throw new Fault(opening, "this name has no closing quote on its line");
      }
      at++;
    }
    at++;
  }

  /** Passes the semicolon that ends a statement. */
  void endStatement() {
    if (accept(';')) {
      return;
    }
    int gap = gap();
    boolean onLaterLine = at == bytes.length;
    for (int blank = gap; blank < at; blank++) {
      onLaterLine |= bytes[blank] == '\n';
    }
    if (onLaterLine) {
      throw new Fault(gap, "a ';' is missing at the end of this line");
    }
    String hint = Names.isDigit(bytes[at]) ? "; successors are separated by commas" : "";
    throw new Fault(at, "expected ';', but found '" + token() + "'" + hint);
  }

  /** Where the blanks before the next token begin. */
  private int gap() {
    int gap = at;
    while (bytes[gap - 1] == ' ' || bytes[gap - 1] == '\t' || bytes[gap - 1] == '\n') {
      gap--;
    }
    return gap;
  }

  /** Goes on after a fault, at the end of its line. */
  void recover(Fault fault) {
    at = fault.offset();
    skipLine();
  }

  private void skipLine() {
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
  }

  private String token() {
    int to = at + 1;
    while (!endsToken(byteAt(to)) && (to - at < SHOWN_BYTES || (bytes[to] & 0xC0) == 0x80)) {
      to++;
    }
    return new String(bytes, at, to - at, StandardCharsets.UTF_8).replaceAll("\\p{Cc}", "?");
  }

  private int byteAt(int offset) {
    return offset < bytes.length ? bytes[offset] & 0xFF : END;
  }

  private static boolean endsToken(int next) {
    return next == ' '
        || next == ','
        || next == ';'
        || next == '\n'
        || next == '\t'
        || next == '"'
        || next == '#'
        || next == END;
  }
}
