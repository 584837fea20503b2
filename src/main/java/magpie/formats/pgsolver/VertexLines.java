package magpie.formats.pgsolver;

import java.util.Arrays;
import magpie.formats.text.Fault;
import magpie.formats.text.Names;

/** The vertices of a game in the order of the file, with successors by their identifiers. */
final class VertexLines {
  /** What {@link #readPlain} returns for a declaration that needs the full reader. */
  static final int NOT_PLAIN = -1;

  private static final int FIRST_ROOM = 1 << 14;

  /** More digits than this may not fit an int. */
  private static final int SAFE_DIGITS = 9;

  private static final int FIELDS_BEFORE_SUCCESSORS = 3;

  private final byte[] bytes;
  private final int lastSemicolon;
  private final int[] fields = new int[FIELDS_BEFORE_SUCCESSORS];

  int[] identifiers = {};
  int[] priorities = {};
  byte[] owners = {};

  /** Where in the file each declaration begins. */
  int[] offsets = {};

  int[] firstSuccessors = {0};
  int[] successors = {};
  int count;

  VertexLines(byte[] bytes) {
    this.bytes = bytes;
    int last = bytes.length - 1;
    while (last >= 0 && bytes[last] != ';') {
      last--;
    }
    lastSemicolon = last;
  }

  /** Reads one declaration, and keeps nothing of it if it has a fault. */
  void read(Cursor cursor) {
    int offset = cursor.offset();
    int identifier = cursor.number("a vertex's number");
    int priority = cursor.number("a priority");
    int ownerOffset = cursor.offset();
    int owner = cursor.number("an owner");
    if (owner > 1) {
      throw new Fault(ownerOffset, "the owner must be 0 (Even) or 1 (Odd), not " + owner);
    }
    if (cursor.peek() == ';' || cursor.peek() == '"') {
      throw new Fault(cursor.offset(), "vertex " + identifier + " has no successor");
    }
    int end = firstSuccessors[count];
    do {
      putSuccessor(end++, cursor.number("a successor"), cursor.offset());
    } while (cursor.accept(','));
    cursor.skipName();
    cursor.endStatement();
    add(identifier, priority, owner, end, offset);
  }

  /**
   * Reads a declaration as programs write them, with single blanks and no fault, and returns where
   * its semicolon ends, or {@link #NOT_PLAIN}.
   */
  int readPlain(int offset) {
    if (offset > lastSemicolon) {
      return NOT_PLAIN;
    }
    int at = offset;
    int end = firstSuccessors[count];
    int field = 0;
    int next;
    do {
      int from = at;
      int value = 0;
      for (next = bytes[at]; Names.isDigit(next); next = bytes[++at]) {
        value = value * 10 + (next - '0');
      }
      if (at == from || at - from > SAFE_DIGITS) {
        return NOT_PLAIN;
      }
      at++;
      if (field == FIELDS_BEFORE_SUCCESSORS) {
        putSuccessor(end++, value, at);
      } else if (next == ' ') {
        fields[field++] = value;
        next = ',';
      } else {
        return NOT_PLAIN;
      }
    } while (next == ',');
    int after = next == ';' ? at : next == ' ' ? afterPlainName(at) : NOT_PLAIN;
    if (after == NOT_PLAIN || fields[2] > 1) {
      return NOT_PLAIN;
    }
    add(fields[0], fields[1], fields[2], end, offset);
    return after;
  }

  private int afterPlainName(int opening) {
    if (bytes[opening] != '"') {
      return NOT_PLAIN;
    }
    int at = opening + 1;
    while (at < lastSemicolon && bytes[at] != '"' && bytes[at] != '\n') {
      at++;
    }
    return bytes[at] == '"' && bytes[at + 1] == ';' ? at + 2 : NOT_PLAIN;
  }

  private void putSuccessor(int entry, int identifier, int offset) {
    if (entry == successors.length) {
      successors = Arrays.copyOf(successors, room(entry, offset));
    }
    successors[entry] = identifier;
  }

  private void add(int identifier, int priority, int owner, int successorsEnd, int offset) {
    if (count == identifiers.length) {
      grow(room(count, offset));
    }
    identifiers[count] = identifier;
    priorities[count] = priority;
    owners[count] = (byte) owner;
    offsets[count] = offset;
    firstSuccessors[++count] = successorsEnd;
  }

  private void grow(int room) {
    identifiers = Arrays.copyOf(identifiers, room);
    priorities = Arrays.copyOf(priorities, room);
    owners = Arrays.copyOf(owners, room);
    offsets = Arrays.copyOf(offsets, room);
    firstSuccessors = Arrays.copyOf(firstSuccessors, room + 1);
  }

  /**
   * How many entries to make room for. Once a good part of the file is read, it foretells the rest,
   * so that large arrays are copied seldom and end up little too long.
   */
  private int room(int used, int offset) {
    long foretold = (long) used * bytes.length / Math.max(1, offset);
    long wanted = offset < bytes.length / 16 ? Math.min(8L * used, foretold / 8) : foretold;
    return (int) Math.min(Math.max(wanted, used) * 17 / 16 + FIRST_ROOM, bytes.length / 2 + 1);
  }

  /** Where in the file an entry of {@link #successors} stands. */
  int offsetOfSuccessor(int declaration, int entry) {
    Cursor cursor = new Cursor(bytes, offsets[declaration]);
    int first = firstSuccessors[declaration];
    for (int passed = first - FIELDS_BEFORE_SUCCESSORS; passed < entry; passed++) {
      cursor.number("a number");
      cursor.accept(',');
    }
    return cursor.offset();
  }
}
