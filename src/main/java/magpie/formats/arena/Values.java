package magpie.formats.arena;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import magpie.formats.text.Fault;
import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.support.Spelling;

/** The values that vertices give to variables, as in {@code system dock (x=0, y=1, busy=true)}. */
final class Values {
  static final String ALIKE = "every vertex gives values to the same variables";

  private final LineScanner scanner;
  private final NameTable names = new NameTable();
  private final BitSet booleans = new BitSet();
  private final BitSet given = new BitSet();

  /** A row for each vertex, and in it a column for each variable. */
  private final IntArrayList table = new IntArrayList();

  private int rows;

  Values(LineScanner scanner) {
    this.scanner = scanner;
  }

  /** Reads what follows a vertex's name, up to the closing parenthesis if there is one. */
  void read() {
    int from = scanner.offset();
    boolean first = rows++ == 0;
    int row = table.size();
    table.size(row + names.size());
    given.clear();
    if (scanner.accept('(')) {
      do {
        assignment(row, first);
      } while (!scanner.accept(')'));
    }
    int missing = given.nextClearBit(0);
    if (missing < names.size()) {
      throw new Fault(from, Spelling.shown(names.get(missing)) + " has no value here; " + ALIKE);
    }
  }

  private void assignment(int row, boolean first) {
    scanner.name(given.isEmpty() ? "a value such as x=1" : "a value such as x=1, or ')'");
    int offset = scanner.nameOffset();
    int variable = first ? names.add(scanner) : names.find(scanner);
    if (variable < 0 || given.get(variable)) {
      String fault =
          variable < 0 ? " has no value at the first vertex; " + ALIKE : " is given twice";
      throw new Fault(offset, Spelling.shown(scanner.nameText()) + fault);
    }
    given.set(variable);
    table.size(row + names.size());
    if (!scanner.accept('=')) {
      throw scanner.expected("'=' and the variable's value");
    }
    offset = scanner.offset();
    String text = scanner.accept('-') ? "-" : "";
    scanner.name("a whole number, true or false");
    text += scanner.nameText();
    boolean isBoolean = text.equals("true") || text.equals("false");
    if (first) {
      booleans.set(variable, isBoolean);
    }
    if (isBoolean != booleans.get(variable)) {
      String type = isBoolean ? " is a number" : " is true or false";
      throw new Fault(offset, Spelling.shown(names.get(variable)) + type + " at the first vertex");
    }
    table.set(row + variable, isBoolean ? (text.equals("true") ? 1 : 0) : number(text, offset));
  }

  private static int number(String text, int offset) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException other) {
      throw new Fault(
          offset, Spelling.shown(text) + " is neither a whole number of 32 bits nor true or false");
    }
  }

  Variables variables() {
    int count = names.size();
    if (count == 0) {
      return Variables.NONE;
    }
    List<StateVariable> list = new ArrayList<>();
    for (int variable = 0; variable < count; variable++) {
      boolean isBoolean = booleans.get(variable);
      int low = isBoolean ? 0 : Integer.MAX_VALUE;
      int high = isBoolean ? 1 : Integer.MIN_VALUE;
      for (int cell = variable; cell < table.size(); cell += count) {
        low = Math.min(low, table.getInt(cell));
        high = Math.max(high, table.getInt(cell));
      }
      list.add(new StateVariable(names.get(variable), low, high, isBoolean));
    }
    Variables layout = new Variables(list);
    long[] words = new long[rows * layout.width()];
    for (int cell = 0; cell < table.size(); cell++) {
      layout.set(words, cell / count * layout.width(), cell % count, table.getInt(cell));
    }
    return layout.withValues(words, rows);
  }
}
