package magpie.formats.code;

import java.util.List;
import java.util.Locale;

/** The text of a source file, line by line. */
final class Source {
  /** Stands for a blank at which a long line may be broken. No escaped text holds it. */
  static final char GAP = '\u0001';

  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final String commentStart;
  private final String indent;
  private final boolean ascii;
  private int depth;

  /**
   * @param ascii whether other characters are to be written as Java's escapes
   */
  Source(String commentStart, String indent, boolean ascii) {
    this.commentStart = commentStart;
    this.indent = indent;
    this.ascii = ascii;
  }

  CharSequence text() {
    return text;
  }

  /** Whether a character can stand in a file as it is, and shows there. */
  static boolean isVisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** A name as the filters read and print it: within one line. */
  static String oneLine(String name) {
    return name.replace("\n", "\\n").replace("\r", "\\r").replace("\0", "\\0");
  }

  void line(String code) {
    int start = text.length();
    text.append(code.isEmpty() ? "" : indent.repeat(depth));
    boolean first = true;
    for (String piece : code.split(String.valueOf(GAP), -1)) {
      if (!first && text.length() - start + piece.length() >= WIDTH) {
        start = text.append('\n').length();
        text.append(indent.repeat(depth + 2));
      } else if (!first) {
        text.append(' ');
      }
      text.append(piece);
      first = false;
    }
    text.append('\n');
  }

  /** A line with a remark, if that is not empty. */
  void line(String code, String remark) {
    line(remark.isEmpty() ? code : code + "  " + commented(remark));
  }

  void lines(List<String> code) {
    code.forEach(this::line);
  }

  void lines(String block) {
    block.lines().forEach(this::line);
  }

  /** A line after which the lines are indented further. */
  void open(String code) {
    line(code);
    depth++;
  }

  void close() {
    depth--;
  }

  void close(String code) {
    close();
    line(code);
  }

  void comment(String remark) {
    line(commented(remark));
  }

  void comments(String block) {
    block.lines().forEach(this::comment);
  }

  /** Nothing in a remark may end its line, join the next line to it, or be an escape of Java's. */
  private String commented(String remark) {
    String plain =
        remark
            .stripTrailing()
            .replace('\t', ' ')
            .replace("??/", "?? /")
            .replace("*/", "* /")
            .replace("/*", "/ *")
            .replace("\\u", "\\ u");
    StringBuilder comment = new StringBuilder(commentStart).append(plain.isEmpty() ? "" : " ");
    for (int character : plain.codePoints().toArray()) {
      if (!isVisible(character)) {
        comment.append(String.format(Locale.ROOT, "<U+%04X>", character));
      } else if (ascii && character > '~') {
        comment.append(comment.charAt(comment.length() - 1) == '\\' ? " " : "");
        comment.append(javaEscape(character));
      } else {
        comment.appendCodePoint(character);
      }
    }
    return comment.append(plain.stripTrailing().endsWith("\\") ? " ." : "").toString();
  }

  static String javaEscape(int character) {
    StringBuilder escape = new StringBuilder();
    for (char unit : Character.toChars(character)) {
      escape.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
    }
    return escape.toString();
  }
}
