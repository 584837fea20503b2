package magpie.logic;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import magpie.support.Costs;
import org.jspecify.annotations.Nullable;

/**
 * A node of the one tree that serves every logic; {@link Kind} gives the shapes. Nodes are
 * immutable and interned, so equal formulas are the same object, and a tree is in truth a DAG:
 * whatever walks it should remember the nodes it has seen. The factories do not simplify.
 */
public final class Formula {
  private static final long[] NO_NUMBERS = {};
  private static final Map<Formula, WeakReference<Formula>> INTERNED = new WeakHashMap<>();

  public static final Formula TRUE = node(Kind.TRUE);
  public static final Formula FALSE = node(Kind.FALSE);

  /** The meter on which every step spends 1. */
  public static final Formula STEPS = count(List.of(TRUE), 1);

  private final Kind kind;
  private final List<Formula> children;
  private final String name;
  private final long[] numbers;
  private final int hash;
  private final int kindsWithin;
  private final boolean parametric;
  private final long size;

  private Formula(Kind kind, List<Formula> children, String name, long[] numbers) {
    this.kind = kind;
    this.children = children;
    this.name = name;
    this.numbers = numbers;
    int mixed = (kind.name().hashCode() * 31 + name.hashCode()) * 31 + Arrays.hashCode(numbers);
    int kinds = bit(kind);
    boolean hasParameter = kind == Kind.AT_MOST && !name.isEmpty();
    long nodes = 1;
    for (Formula child : children) {
      nodes = Costs.add(nodes, child.size);
      mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + child.hash;
      kinds |= child.kindsWithin;
      hasParameter |= child.parametric;
    }
    hash = mixed;
    kindsWithin = kinds;
    parametric = hasParameter;
    size = nodes;
  }

  @SuppressWarnings("EnumOrdinal") // A set of kinds in an int; it is never stored.
  private static int bit(Kind kind) {
    return 1 << kind.ordinal();
  }

  private static Formula node(Kind kind, Formula... children) {
    return node(kind, List.of(children), "", NO_NUMBERS);
  }

  private static Formula node(Kind kind, List<Formula> children, String name, long... numbers) {
    Formula fresh = new Formula(kind, List.copyOf(children), name, numbers);
    synchronized (INTERNED) {
      WeakReference<Formula> reference = INTERNED.get(fresh);
      Formula known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      INTERNED.put(fresh, new WeakReference<>(fresh));
      return fresh;
    }
  }

  private static Formula junction(Kind kind, List<Formula> operands, Formula empty) {
    return switch (operands.size()) {
      case 0 -> empty;
      case 1 -> operands.get(0);
      default -> node(kind, operands, "", NO_NUMBERS);
    };
  }

  public static Formula constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Formula atom(String name) {
    return node(Kind.ATOM, List.of(), name, NO_NUMBERS);
  }

  public static Formula kappa(Formula meter) {
    return node(Kind.KAPPA, meter);
  }

  public static Formula costly(Formula meter) {
    return node(Kind.COSTLY, meter);
  }

  /** The tick of one of a meter's colours; an assumption's colour has another number. */
  public static Formula tick(Formula meter, int colour) {
    return node(Kind.TICK, List.of(meter), "", colour);
  }

  public static Formula not(Formula operand) {
    return node(Kind.NOT, operand);
  }

  public static Formula and(List<Formula> operands) {
    return junction(Kind.AND, operands, TRUE);
  }

  public static Formula and(Formula... operands) {
    return and(List.of(operands));
  }

  public static Formula or(List<Formula> operands) {
    return junction(Kind.OR, operands, FALSE);
  }

  public static Formula or(Formula... operands) {
    return or(List.of(operands));
  }

  public static Formula implies(Formula left, Formula right) {
    return or(not(left), right);
  }

  public static Formula iff(Formula left, Formula right) {
    return node(Kind.IFF, left, right);
  }

  public static Formula next(Formula operand) {
    return next(1, operand);
  }

  public static Formula next(long steps, Formula operand) {
    return steps == 0 ? operand : node(Kind.NEXT, List.of(operand), "", steps);
  }

  public static Formula until(Formula left, Formula right, Formula constraint) {
    return node(Kind.UNTIL, left, right, constraint);
  }

  public static Formula release(Formula left, Formula right, Formula constraint) {
    return node(Kind.RELEASE, left, right, constraint);
  }

  public static Formula eventually(Formula operand) {
    return until(TRUE, operand, TRUE);
  }

  public static Formula always(Formula operand) {
    return release(FALSE, operand, TRUE);
  }

  /** {@code G F operand}. */
  public static Formula recurring(Formula operand) {
    return always(eventually(operand));
  }

  public static Formula weakUntil(Formula left, Formula right) {
    return node(Kind.WEAK_UNTIL, left, right);
  }

  public static Formula strongRelease(Formula left, Formula right) {
    return node(Kind.STRONG_RELEASE, left, right);
  }

  public static Formula diamond(Formula expression, Formula operand, Formula constraint) {
    return node(Kind.DIAMOND, expression, operand, constraint);
  }

  public static Formula box(Formula expression, Formula operand, Formula constraint) {
    return node(Kind.BOX, expression, operand, constraint);
  }

  public static Formula exists(Formula operand) {
    return node(Kind.EXISTS, operand);
  }

  public static Formula forall(Formula operand) {
    return node(Kind.FORALL, operand);
  }

  public static Formula step(Formula proposition) {
    return node(Kind.STEP, proposition);
  }

  public static Formula test(Formula formula) {
    return node(Kind.TEST, formula);
  }

  public static Formula sequence(List<Formula> expressions) {
    return junction(Kind.SEQUENCE, expressions, test(TRUE));
  }

  public static Formula choice(List<Formula> expressions) {
    return junction(Kind.CHOICE, expressions, test(FALSE));
  }

  public static Formula star(Formula expression) {
    return node(Kind.STAR, expression);
  }

  /** Every comparison is spelled with this one: "more than" is its negation. */
  public static Formula atMost(Formula meter, long limit) {
    return limit < 0 ? FALSE : node(Kind.AT_MOST, List.of(meter), "", limit);
  }

  public static Formula atMost(Formula meter, String parameter) {
    return node(Kind.AT_MOST, List.of(meter), parameter, NO_NUMBERS);
  }

  public static Formula cost(String name) {
    return node(Kind.COST, List.of(), name, NO_NUMBERS);
  }

  public static Formula count(List<Formula> counted, long... weights) {
    if (counted.size() != weights.length) {
      throw new IllegalArgumentException("each counted formula needs one weight");
    }
    return node(Kind.COUNT, counted, "", weights.clone());
  }

  /** The meter, not the formula: for that see {@link magpie.logic.past.Past#since}. */
  public static Formula since(Formula left, Formula right) {
    return node(Kind.SINCE, left, right);
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public List<Formula> children() {
    return children;
  }

  public Formula child(int index) {
    return children.get(index);
  }

  /** The constraint of an until, release, diamond or box; {@code TRUE} for any other node. */
  public Formula constraint() {
    return switch (kind) {
      case UNTIL, RELEASE, DIAMOND, BOX -> children.get(2);
      default -> TRUE;
    };
  }

  /** The name of an atom, a cost function or a comparison's parameter; otherwise empty. */
  public String name() {
    return name;
  }

  /** The steps of a next, the limit of a comparison without parameter, or a tick's colour. */
  public long number() {
    return numbers[0];
  }

  /** The weight of one of a count's formulas. */
  public long weight(int index) {
    return numbers[index];
  }

  /** Whether this node or one below it is of the kind. */
  public boolean contains(Kind other) {
    return (kindsWithin & bit(other)) != 0;
  }

  /** How many nodes the formula has as a tree, in which a shared node counts each time. */
  public long size() {
    return size;
  }

  /** Whether a parameter occurs in this node or below it. */
  public boolean isParametric() {
    return parametric;
  }

  /** Whether the formula speaks only of one position, the step that leaves it, and the past. */
  public boolean isPropositional() {
    int temporal =
        bit(Kind.NEXT)
            | bit(Kind.UNTIL)
            | bit(Kind.RELEASE)
            | bit(Kind.WEAK_UNTIL)
            | bit(Kind.STRONG_RELEASE)
            | bit(Kind.DIAMOND)
            | bit(Kind.BOX)
            | bit(Kind.EXISTS)
            | bit(Kind.FORALL);
    return (kindsWithin & temporal) == 0;
  }

  public boolean isConstant() {
    return kind == Kind.TRUE || kind == Kind.FALSE;
  }

  public boolean isEventually() {
    return kind == Kind.UNTIL && child(0).is(Kind.TRUE) && constraint().is(Kind.TRUE);
  }

  public boolean isAlways() {
    return kind == Kind.RELEASE && child(0).is(Kind.FALSE) && constraint().is(Kind.TRUE);
  }

  /** This node over other children. */
  public Formula with(List<Formula> newChildren) {
    return newChildren.equals(children) ? this : node(kind, newChildren, name, numbers);
  }

  /** This node with the function applied to each child. */
  public Formula mapChildren(UnaryOperator<Formula> function) {
    List<Formula> mapped = new ArrayList<>(children.size());
    for (Formula child : children) {
      mapped.add(function.apply(child));
    }
    return with(mapped);
  }

  /** Rebuilds the tree from its leaves, passing each distinct node through the rule. */
  public Formula rewrite(UnaryOperator<Formula> rule) {
    return rewrite(rule, new HashMap<>());
  }

  private Formula rewrite(UnaryOperator<Formula> rule, Map<Formula, Formula> done) {
    Formula result = done.get(this);
    if (result == null) {
      result = rule.apply(mapChildren(child -> child.rewrite(rule, done)));
      done.put(this, result);
    }
    return result;
  }

  /** The distinct nodes of a kind, from left to right, inner ones first. */
  public List<Formula> find(Kind wanted) {
    List<Formula> found = new ArrayList<>();
    find(wanted, new HashSet<>(), found);
    return found;
  }

  private void find(Kind wanted, Set<Formula> seen, List<Formula> found) {
    if (contains(wanted) && seen.add(this)) {
      for (Formula child : children) {
        child.find(wanted, seen, found);
      }
      if (kind == wanted) {
        found.add(this);
      }
    }
  }

  /** The operands if this node is of the kind, and otherwise the node alone. */
  public List<Formula> operands(Kind junction) {
    return kind == junction ? children : List.of(this);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Children are interned.
  public boolean equals(@Nullable Object object) {
    if (this == object) {
      return true;
    }
    if (!(object instanceof Formula other)
        || hash != other.hash
        || kind != other.kind
        || children.size() != other.children.size()) {
      return false;
    }
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) != other.children.get(i)) {
        return false;
      }
    }
    return name.equals(other.name) && Arrays.equals(numbers, other.numbers);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The tree as it is stored, for debugging. */
  @Override
  public String toString() {
    return kind == Kind.ATOM
        ? name
        : kind
            + (name.isEmpty() ? "" : ":" + name)
            + (numbers.length == 0 ? "" : Arrays.toString(numbers))
            + (children.isEmpty() ? "" : children.toString());
  }
}
