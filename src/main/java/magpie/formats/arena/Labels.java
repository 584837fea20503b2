package magpie.formats.arena;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import magpie.formats.text.Fault;
import magpie.io.Limits;
import magpie.support.Spelling;

/** The propositions of an arena, and the distinct sets of them that label its vertices. */
final class Labels {
  private static final int NONE = -1;

  private final NameTable propositions = new NameTable();
  private final BitSet declared = new BitSet();
  private final Map<BitSet, Integer> numbers = new LinkedHashMap<>();
  private final BitSet label = new BitSet();

  /** The numbers, plus one, of the empty label and then of each proposition alone. */
  private int[] smallLabels = new int[8];

  /** Reads the rest of a 'props' line. */
  void declare(LineScanner scanner) {
    while (!scanner.atLineEnd()) {
      declared.set(proposition(scanner));
    }
  }

  /** Reads the rest of a vertex's line, and returns the number of its label. */
  int read(LineScanner scanner) {
    int first = scanner.atLineEnd() ? NONE : proposition(scanner);
    if (!scanner.atLineEnd()) {
      return number(first, scanner);
    } else if (first + 1 >= smallLabels.length) {
      smallLabels = Arrays.copyOf(smallLabels, 2 * (first + 1));
    }
    if (smallLabels[first + 1] == 0) {
      smallLabels[first + 1] = number(first, scanner) + 1;
    }
    return smallLabels[first + 1] - 1;
  }

  private int number(int first, LineScanner scanner) {
    label.clear();
    if (first != NONE) {
      label.set(first);
    }
    while (!scanner.atLineEnd()) {
      label.set(proposition(scanner));
    }
    Integer number = numbers.get(label);
    if (number == null) {
      number = numbers.size();
      numbers.put(label.get(0, label.length()), number);
    }
    return number;
  }

  private int proposition(LineScanner scanner) {
    scanner.name("the name of a proposition");
    return propositions.add(scanner);
  }

  List<String> propositions() {
    return List.copyOf(propositions);
  }

  List<BitSet> distinct() {
    return List.copyOf(numbers.keySet());
  }

  /** The propositions that differ from an earlier one in letter case alone, and may be slips. */
  List<Fault> lookAlikes() {
    List<Fault> found = new ArrayList<>();
    Map<String, Integer> first = new HashMap<>();
    List<String> names = propositions();
    for (int i = 0; i < names.size() && found.size() < Limits.ERRORS; i++) {
      Integer earlier = first.putIfAbsent(names.get(i).toLowerCase(Locale.ROOT), i);
      if (earlier != null && !(declared.get(earlier) && declared.get(i))) {
        found.add(
            new Fault(
                propositions.firstOffset(i),
                Spelling.shown(names.get(i))
                    + " and "
                    + Spelling.shown(names.get(earlier))
                    + " differ only in letter case, and are read as two propositions; if that is"
                    + " meant, name both in a 'props' line"));
      }
    }
    return found;
  }
}
