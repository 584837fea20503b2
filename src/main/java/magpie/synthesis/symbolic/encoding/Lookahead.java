package magpie.synthesis.symbolic.encoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.logic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Turns looking ahead into remembering. An automaton must keep every combination of what {@code X}
 * has promised; but if it runs some steps late, it can read the same from a few latches.
 */
final class Lookahead {
  private static final int DEEPEST = 1 << 8;

  /** From this many promises on, any part is better off late. */
  private static final int MANY_PROMISES = 5;

  /** A formula over new atoms, which says the same as the old one if it starts some steps late. */
  record Delayed(Formula formula, int steps) {}

  private final Latches latches;
  private final History history;
  private final Diagrams bdds;
  private final Map<Formula, Integer> depths = new HashMap<>();
  private final Map<Formula, Integer> values = new HashMap<>();
  private final Map<Formula, Integer> newAtoms = new HashMap<>();
  private final Map<Integer, IntUnaryOperator> delays = new HashMap<>();

  /** Whether the latches hold the signals' past values, rather than what they have promised. */
  private final boolean remembersSignals;

  Lookahead(Latches latches, History history, Formula goal) {
    this.history = history;
    this.latches = latches;
    bdds = latches.bdds;
    Set<Set<Formula>> promises = new HashSet<>();
    if (goal.contains(Kind.NEXT)) {
      for (Kind kind : List.of(Kind.AND, Kind.OR, Kind.IFF)) {
        goal.find(kind).forEach(junction -> promises.add(earlyOperands(junction)));
      }
    }
    promises.remove(Set.of());
    List<Formula> all = new ArrayList<>();
    promises.forEach(all::addAll);
    int signals = Formula.and(all).find(Kind.ATOM).size();
    remembersSignals = signals <= promises.size();
  }

  private Set<Formula> earlyOperands(Formula junction) {
    Set<Formula> early = new HashSet<>();
    for (Formula operand : junction.children()) {
      if (depth(operand) == 0 && depth(junction) > 0) {
        early.add(operand);
      }
    }
    return early;
  }

  /** The BDD of whether a formula held some steps before it could last be known. */
  private int waited(int steps, int value) {
    if (steps == 0 || !remembersSignals) {
      return latches.ago(steps, value);
    }
    return delays
        .computeIfAbsent(
            steps, key -> bdds.substitution(variable -> latches.ago(steps, bdds.literal(variable))))
        .applyAsInt(value);
  }

  /** The BDD of a signal, or of an atom of a delayed formula. */
  int valueOf(Formula atom) {
    Integer value = newAtoms.get(atom);
    return value != null ? value : history.valueOf(atom);
  }

  /** Null if the part is as well off without a delay. */
  @Nullable Delayed delay(Formula part) {
    long promises = 0;
    int steps = 0;
    for (Formula next : part.find(Kind.NEXT)) {
      promises += depth(next) > 0 ? next.number() : 0;
      steps = Math.max(steps, depth(next));
    }
    boolean invariant =
        (part.isAlways() || (remembersSignals && part.isEventually())) && depth(part.child(1)) > 0;
    if (!(invariant || depth(part) > 0 || promises >= MANY_PROMISES)) {
      return null;
    }
    return new Delayed(replace(part, steps, new HashMap<>()), steps);
  }

  private Formula replace(Formula node, int steps, Map<Formula, Formula> done) {
    Formula result = done.get(node);
    if (result != null || node.isConstant()) {
      return result != null ? result : node;
    }
    if (depth(node) >= 0) {
      // No signal has a line break in its name.
      result = Formula.atom("\n" + newAtoms.size());
      newAtoms.put(result, waited(steps - depth(node), late(node)));
    } else {
      result = node.mapChildren(child -> replace(child, steps, done));
    }
    done.put(node, result);
    return result;
  }

  /** How far a formula of signals and {@code X} alone looks ahead; negative for any other. */
  private int depth(Formula node) {
    Integer known = depths.get(node);
    if (known == null) {
      long depth =
          switch (node.kind()) {
            case TRUE, FALSE, ATOM, TICK -> 0;
            case NOT, AND, OR, IFF, NEXT -> {
              IntSummaryStatistics below =
                  node.children().stream().mapToInt(this::depth).summaryStatistics();
              yield below.getMin() < 0
                  ? -1
                  : below.getMax() + (node.is(Kind.NEXT) ? node.number() : 0);
            }
            default -> -1;
          };
      known = depth > DEEPEST ? -1 : (int) depth;
      depths.put(node, known);
    }
    return known;
  }

  /** The BDD of whether the formula held as many steps ago as it looks ahead. */
  private int late(Formula node) {
    Integer known = values.get(node);
    if (known == null) {
      known =
          switch (node.kind()) {
            case TRUE, FALSE -> Diagrams.constant(node.is(Kind.TRUE));
            case NOT -> bdds.not(late(node.child(0)));
            case NEXT -> late(node.child(0));
            case AND, OR, IFF -> junction(node);
            default -> history.valueOf(node);
          };
      values.put(node, known);
    }
    return known;
  }

  /** Operands that are known early are joined first, and then wait in one latch. */
  private int junction(Formula node) {
    List<Formula> operands = new ArrayList<>(node.children());
    operands.sort(Comparator.comparingInt(this::depth));
    int value = late(operands.get(0));
    for (int i = 1; i < operands.size(); i++) {
      int waited = waited(depth(operands.get(i)) - depth(operands.get(i - 1)), value);
      int operand = late(operands.get(i));
      value =
          switch (node.kind()) {
            case AND -> bdds.and(waited, operand);
            case OR -> bdds.or(waited, operand);
            default -> bdds.iff(waited, operand);
          };
    }
    return value;
  }
}
