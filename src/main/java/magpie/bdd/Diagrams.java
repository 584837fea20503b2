package magpie.bdd;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import magpie.support.Job;

/**
 * Reduced ordered decision diagrams whose leaves are natural numbers. With the leaves 0 and 1 they
 * are BDDs. A diagram is an {@code int}: negative for a leaf, positive for an inner node. Every
 * operation is charged to a job, and stops when that does. Nothing is collected or reordered unless
 * the user asks for it; see {@link NodeTable}.
 */
public final class Diagrams extends NodeTable {
  /** Operations have codes below every leaf, so that one cache serves them and if-then-else. */
  private static final int AND = Integer.MIN_VALUE;

  private static final int OR = AND + 1;
  private static final int DISJOINT = OR + 1;
  private static final int IMPLIES = DISJOINT + 1;
  private static final int BETWEEN = IMPLIES + 1;
  private static final int SIMPLIFIED = BETWEEN + 1;

  private int lastCode = SIMPLIFIED;

  public Diagrams(Job job) {
    super(job);
  }

  /** Two diagrams as one hash key. */
  public static long pair(int first, int second) {
    return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
  }

  public static int leaf(int value) {
    return ~value;
  }

  public static int constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static boolean isLeaf(int diagram) {
    return diagram < 0;
  }

  public static int value(int leaf) {
    return ~leaf;
  }

  public int literal(int variable) {
    return node(variable, FALSE, TRUE);
  }

  /** The low cofactor on a variable that the diagram does not have below its root. */
  public int lowAt(int diagram, int variable) {
    return variable(diagram) == variable ? low(diagram) : diagram;
  }

  public int highAt(int diagram, int variable) {
    return variable(diagram) == variable ? high(diagram) : diagram;
  }

  private int lowOn(int diagram, int level) {
    return level(diagram) == level ? low(diagram) : diagram;
  }

  private int highOn(int diagram, int level) {
    return level(diagram) == level ? high(diagram) : diagram;
  }

  public int and(int a, int b) {
    return junction(AND, FALSE, a, b);
  }

  public int or(int a, int b) {
    return junction(OR, TRUE, a, b);
  }

  /** Whether two BDDs are true together somewhere. It makes no node. */
  public boolean intersect(int a, int b) {
    if (a < 0 || b < 0 || a == b) {
      return a != FALSE && b != FALSE;
    }
    if (recall(a, b, DISJOINT) != NONE) {
      return false;
    }
    int top = Math.min(level(a), level(b));
    if (intersect(lowOn(a, top), lowOn(b, top)) || intersect(highOn(a, top), highOn(b, top))) {
      return true;
    }
    remember(a, b, DISJOINT, TRUE);
    return false;
  }

  private int junction(int code, int absorbing, int a, int b) {
    if (a < 0 || b < 0 || a == b) {
      return a == absorbing || b == absorbing ? absorbing : a < 0 ? b : a;
    }
    int left = Math.min(a, b);
    int right = Math.max(a, b);
    int result = recall(left, right, code);
    if (result != NONE) {
      return result;
    }
    int[] table = nodes;
    int leftAt = left * STRIDE;
    int rightAt = right * STRIDE;
    int top = Math.min(table[leftAt], table[rightAt]);
    boolean splitsLeft = table[leftAt] == top;
    boolean splitsRight = table[rightAt] == top;
    int low =
        junction(
            code,
            absorbing,
            splitsLeft ? table[leftAt + LOW] : left,
            splitsRight ? table[rightAt + LOW] : right);
    int high =
        junction(
            code,
            absorbing,
            splitsLeft ? table[leftAt + HIGH] : left,
            splitsRight ? table[rightAt + HIGH] : right);
    return remember(left, right, code, nodeAt(top, low, high));
  }

  public int not(int a) {
    return ifThenElse(a, FALSE, TRUE);
  }

  public int andNot(int a, int b) {
    return ifThenElse(b, FALSE, a);
  }

  public int implication(int a, int b) {
    return ifThenElse(a, b, TRUE);
  }

  /** Whether {@code b} is true wherever {@code a} is. */
  public boolean implies(int a, int b) {
    if (a < 0 || b < 0 || a == b) {
      return a == FALSE || b == TRUE || a == b;
    }
    int known = recall(a, b, IMPLIES);
    if (known == NONE) {
      int top = Math.min(level(a), level(b));
      boolean both =
          implies(lowOn(a, top), lowOn(b, top)) && implies(highOn(a, top), highOn(b, top));
      known = remember(a, b, IMPLIES, constant(both));
    }
    return known == TRUE;
  }

  /**
   * A BDD that {@code lower} implies and that implies {@code upper}. It skips every test whose two
   * branches can agree.
   */
  public int between(int lower, int upper) {
    if (lower == upper || lower == FALSE || upper == TRUE) {
      return lower == FALSE ? lower : upper;
    }
    int result = recall(lower, upper, BETWEEN);
    if (result != NONE) {
      return result;
    }
    int top = Math.min(level(lower), level(upper));
    int lowerLow = lowOn(lower, top);
    int lowerHigh = highOn(lower, top);
    int upperLow = lowOn(upper, top);
    int upperHigh = highOn(upper, top);
    result =
        implies(lowerLow, upperHigh) && implies(lowerHigh, upperLow)
            ? between(or(lowerLow, lowerHigh), and(upperLow, upperHigh))
            : nodeAt(top, between(lowerLow, upperLow), between(lowerHigh, upperHigh));
    return remember(lower, upper, BETWEEN, result);
  }

  /**
   * A BDD that agrees with another wherever one cares, and is mostly smaller (Coudert and Madre's
   * restriction). It is far cheaper than {@link #between}, and tests no other variables.
   */
  public int simplified(int bdd, int care) {
    if (bdd < 0 || care < 0 || bdd == care) {
      return bdd == care && bdd > 0 ? TRUE : bdd;
    }
    int result = recall(bdd, care, SIMPLIFIED);
    if (result != NONE) {
      return result;
    }
    int top = level(bdd);
    if (level(care) < top) {
      result = simplified(bdd, or(low(care), high(care)));
    } else if (lowOn(care, top) == FALSE) {
      result = simplified(high(bdd), highOn(care, top));
    } else if (highOn(care, top) == FALSE) {
      result = simplified(low(bdd), lowOn(care, top));
    } else {
      result =
          nodeAt(
              top,
              simplified(low(bdd), lowOn(care, top)),
              simplified(high(bdd), highOn(care, top)));
    }
    return remember(bdd, care, SIMPLIFIED, result);
  }

  public int iff(int a, int b) {
    return ifThenElse(a, b, not(b));
  }

  /** The condition is a BDD; the branches may have any leaves. */
  public int ifThenElse(int condition, int then, int otherwise) {
    if (condition < 0 || then == otherwise) {
      return condition == FALSE ? otherwise : then;
    }
    if (then == TRUE && otherwise == FALSE) {
      return condition;
    }
    if (then == condition || otherwise == condition) {
      return ifThenElse(
          condition, then == condition ? TRUE : then, otherwise == condition ? FALSE : otherwise);
    }
    if (low(condition) == FALSE
        && high(condition) == TRUE
        && level(condition) < Math.min(level(then), level(otherwise))) {
      return nodeAt(level(condition), otherwise, then);
    }
    int result = recall(condition, then, otherwise);
    if (result != NONE) {
      return result;
    }
    int top = Math.min(level(condition), Math.min(level(then), level(otherwise)));
    int low = ifThenElse(lowOn(condition, top), lowOn(then, top), lowOn(otherwise, top));
    int high = ifThenElse(highOn(condition, top), highOn(then, top), highOn(otherwise, top));
    return remember(condition, then, otherwise, nodeAt(top, low, high));
  }

  /** Lifts a function on the values of leaves to diagrams. Its results are cached. */
  public IntBinaryOperator operation(IntBinaryOperator onValues) {
    return operation(NONE, NONE, onValues);
  }

  /** The same for a function with a leaf that absorbs every other, or that changes none. */
  public IntBinaryOperator operation(int absorbing, int neutral, IntBinaryOperator onValues) {
    return new Operation(absorbing, neutral, onValues);
  }

  /** Lifts a function on the value of a leaf to diagrams. */
  public IntUnaryOperator mapping(IntUnaryOperator onValue) {
    Operation operation = new Operation(NONE, NONE, (value, ignored) -> onValue.applyAsInt(value));
    return diagram -> operation.applyAsInt(diagram, FALSE);
  }

  private final class Operation implements IntBinaryOperator {
    private final int code = ++lastCode;
    private final int absorbing;
    private final int neutral;
    private final IntBinaryOperator onValues;

    Operation(int absorbing, int neutral, IntBinaryOperator onValues) {
      this.absorbing = absorbing;
      this.neutral = neutral;
      this.onValues = onValues;
    }

    @Override
    public int applyAsInt(int a, int b) {
      if (a == absorbing || b == absorbing) {
        return absorbing;
      }
      if (a == neutral || b == neutral) {
        return a == neutral ? b : a;
      }
      int result = recall(a, b, code);
      if (result != NONE) {
        return result;
      }
      if (a < 0 && b < 0) {
        return remember(a, b, code, leaf(onValues.applyAsInt(value(a), value(b))));
      }
      int top = Math.min(level(a), level(b));
      int low = applyAsInt(lowOn(a, top), lowOn(b, top));
      int high = applyAsInt(highOn(a, top), highOn(b, top));
      return remember(a, b, code, nodeAt(top, low, high));
    }
  }

  /** Maps two BDDs to their conjunction with the variables quantified existentially. */
  public IntBinaryOperator existsBoth(BitSet variables) {
    return new Projection(this, ++lastCode, variables, FALSE, TRUE);
  }

  /** Maps two BDDs to their disjunction with the variables quantified universally. */
  public IntBinaryOperator forAllEither(BitSet variables) {
    return new Projection(this, ++lastCode, variables, TRUE, FALSE);
  }

  /** Gives some variables the values that they have in an assignment. */
  public IntUnaryOperator restriction(BitSet variables, BitSet assignment) {
    int code = ++lastCode;
    return diagram -> restrict(diagram, variables, assignment, code);
  }

  private int restrict(int diagram, BitSet variables, BitSet assignment, int code) {
    int at = diagram;
    while (at > 0 && variables.get(variable(at))) {
      at = assignment.get(variable(at)) ? high(at) : low(at);
    }
    int result = at < 0 ? at : recall(at, at, code);
    if (result != NONE) {
      return result;
    }
    int low = restrict(low(at), variables, assignment, code);
    int high = restrict(high(at), variables, assignment, code);
    return remember(at, at, code, nodeAt(level(at), low, high));
  }

  /** Puts a BDD in the place of each variable, in diagrams of this table. */
  public IntUnaryOperator substitution(IntUnaryOperator replacementOfVariable) {
    int code = ++lastCode;
    return diagram -> substitute(diagram, replacementOfVariable, code);
  }

  private int substitute(int diagram, IntUnaryOperator replacement, int code) {
    int result = diagram < 0 ? diagram : recall(diagram, diagram, code);
    if (result != NONE) {
      return result;
    }
    int condition = replacement.applyAsInt(variable(diagram));
    int low = condition == TRUE ? FALSE : substitute(low(diagram), replacement, code);
    int high = condition == FALSE ? FALSE : substitute(high(diagram), replacement, code);
    return remember(diagram, diagram, code, ifThenElse(condition, high, low));
  }

  /** The same for diagrams of another table, which it thereby copies into this one. */
  public IntUnaryOperator substitution(Diagrams source, IntUnaryOperator replacementOfVariable) {
    return new Copy(this, source, replacementOfVariable);
  }

  /** The value of the leaf that is reached when just these variables are true. */
  public int evaluate(int diagram, BitSet assignment) {
    int at = diagram;
    while (at > 0) {
      at = assignment.get(variable(at)) ? high(at) : low(at);
    }
    return value(at);
  }

  /** Whether a BDD is true when just these variables are. */
  public boolean holds(int diagram, BitSet assignment) {
    return evaluate(diagram, assignment) != 0;
  }

  /** An assignment that satisfies a satisfiable BDD, with variables false where they can be. */
  public BitSet member(int bdd) {
    BitSet assignment = new BitSet();
    for (int node = bdd; node != TRUE; ) {
      boolean needed = low(node) == FALSE;
      assignment.set(variable(node), needed);
      node = needed ? high(node) : low(node);
    }
    return assignment;
  }

  /** Is told each leaf of a diagram once, with an assignment that leads to it. */
  @FunctionalInterface
  public interface LeafVisitor {
    /** The assignment is valid only during the call. */
    void visit(int value, BitSet assignment);
  }

  /** Visits the leaves from left to right, so that variables are false where they can be. */
  public void forEachLeaf(int diagram, LeafVisitor visitor) {
    forEachLeaf(diagram, visitor, new BitSet(), new IntOpenHashSet());
  }

  private void forEachLeaf(
      int diagram, LeafVisitor visitor, BitSet assignment, IntOpenHashSet seen) {
    if (!seen.add(diagram)) {
      return;
    }
    job.charge();
    if (diagram < 0) {
      visitor.visit(value(diagram), assignment);
      return;
    }
    forEachLeaf(low(diagram), visitor, assignment, seen);
    assignment.set(variable(diagram));
    forEachLeaf(high(diagram), visitor, assignment, seen);
    assignment.clear(variable(diagram));
  }

  /** For each leaf's value, from left to right, the BDD of the assignments that lead to it. */
  public Map<Integer, Integer> preimages(int diagram) {
    return preimages(diagram, new HashMap<>());
  }

  private Map<Integer, Integer> preimages(int diagram, Map<Integer, Map<Integer, Integer>> done) {
    if (diagram < 0) {
      return Map.of(value(diagram), TRUE);
    }
    Map<Integer, Integer> result = done.get(diagram);
    if (result == null) {
      Map<Integer, Integer> low = preimages(low(diagram), done);
      Map<Integer, Integer> high = preimages(high(diagram), done);
      job.spend(low.size() + high.size());
      result = new LinkedHashMap<>(low);
      result.putAll(high);
      result.replaceAll(
          (leaf, either) ->
              node(
                  variable(diagram),
                  low.getOrDefault(leaf, FALSE),
                  high.getOrDefault(leaf, FALSE)));
      done.put(diagram, result);
    }
    return result;
  }

  /** The variables on which a diagram depends. */
  public BitSet support(int diagram) {
    BitSet support = new BitSet();
    addSupport(diagram, support, new IntOpenHashSet());
    return support;
  }

  /** How many inner nodes some diagrams have together. */
  public int nodeCount(int... diagrams) {
    IntOpenHashSet seen = new IntOpenHashSet();
    for (int diagram : diagrams) {
      addSupport(diagram, new BitSet(), seen);
    }
    return seen.size();
  }

  private void addSupport(int diagram, BitSet support, IntOpenHashSet seen) {
    if (diagram > 0 && seen.add(diagram)) {
      support.set(variable(diagram));
      addSupport(low(diagram), support, seen);
      addSupport(high(diagram), support, seen);
    }
  }
}
