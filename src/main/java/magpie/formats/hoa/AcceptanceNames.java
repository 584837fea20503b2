package magpie.formats.hoa;

import static magpie.model.ListedAutomaton.inf;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton;
import org.jspecify.annotations.Nullable;

/** What the names on an {@code acc-name:} line promise, to warn where the condition differs. */
final class AcceptanceNames {
  private AcceptanceNames() {}

  /** The condition, in the form of {@link Conditions#acceptance}, or null for an unknown name. */
  static @Nullable Formula meaning(List<String> words) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    if (!last.matches("\\d{1,3}")) {
      return switch (String.join(" ", words)) {
        case "all" -> Formula.constant(true);
        case "none" -> Formula.constant(false);
        case "Buchi" -> inf(0);
        case "co-Buchi" -> fin(0);
        default -> null;
      };
    }
    int count = Integer.parseInt(last);
    String name = String.join(" ", words.subList(0, words.size() - 1));
    return switch (name) {
      case "generalized-Buchi" -> Formula.and(each(count, ListedAutomaton::inf));
      case "generalized-co-Buchi" -> Formula.or(each(count, AcceptanceNames::fin));
      case "Rabin" -> Formula.or(each(count, i -> Formula.and(pair(i))));
      case "Streett" -> Formula.and(each(count, i -> Formula.or(pair(i))));
      case "parity min even", "parity min odd", "parity max even", "parity max odd" ->
          ListedAutomaton.parity(count, name.contains("max"), name.endsWith("odd") ? 1 : 0);
      default -> null;
    };
  }

  private static List<Formula> each(int count, IntFunction<Formula> part) {
    return IntStream.range(0, count).mapToObj(part).toList();
  }

  private static List<Formula> pair(int index) {
    return List.of(fin(2 * index), inf(2 * index + 1));
  }

  private static Formula fin(int mark) {
    return Formula.not(inf(mark));
  }
}
