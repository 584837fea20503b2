package magpie.logic.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.support.Costs;

/**
 * Negation normal form, with constants folded and junctions flattened. Negation remains before
 * atoms and inside constraints, and equivalences stay. An instance remembers its results.
 */
public final class NormalForm {
  private final Map<Formula, Formula> positive = new HashMap<>();
  private final Map<Formula, Formula> negative = new HashMap<>();

  public Formula of(Formula formula) {
    return of(formula, true);
  }

  public Formula negation(Formula formula) {
    return of(formula, false);
  }

  private Formula of(Formula formula, boolean sign) {
    Map<Formula, Formula> done = sign ? positive : negative;
    Formula result = done.get(formula);
    if (result == null) {
      result = compute(formula, sign);
      done.put(formula, result);
    }
    return result;
  }

  private Formula compute(Formula node, boolean sign) {
    return switch (node.kind()) {
      case TRUE, FALSE -> Formula.constant(node.is(Kind.TRUE) == sign);
      case ATOM, KAPPA, TICK -> sign ? node : Formula.not(node);
      case COSTLY ->
          node.child(0).is(Kind.COST)
              ? (sign ? node : Formula.not(node))
              : of(anyCounted(node.child(0)), sign);
      case AT_MOST -> sign ? node.mapChildren(this::of) : Formula.not(of(node));
      case NOT -> of(node.child(0), !sign);
      case AND, OR ->
          junction(
              node.is(Kind.AND) == sign ? Kind.AND : Kind.OR,
              node.mapChildren(child -> of(child, sign)).children());
      case IFF -> equivalence(of(node.child(0)), of(node.child(1), sign));
      case NEXT -> next(node.number(), of(node.child(0), sign));
      case UNTIL, RELEASE ->
          guarded(
              node.is(Kind.UNTIL) == sign,
              of(node.child(0), sign),
              of(node.child(1), sign),
              of(node.constraint()));
      case WEAK_UNTIL, STRONG_RELEASE ->
          weak(node.is(Kind.WEAK_UNTIL) == sign, of(node.child(0), sign), of(node.child(1), sign));
      case DIAMOND, BOX ->
          dynamic(
              node.is(Kind.DIAMOND) == sign,
              of(node.child(0)),
              of(node.child(1), sign),
              of(node.constraint()));
      case EXISTS, FORALL ->
          node.is(Kind.EXISTS) == sign
              ? Formula.exists(of(node.child(0), sign))
              : Formula.forall(of(node.child(0), sign));
      case STEP, TEST, SEQUENCE, CHOICE, STAR, COST, COUNT, SINCE -> node.mapChildren(this::of);
    };
  }

  /** The condition under which a count spends something. */
  public static Formula anyCounted(Formula count) {
    List<Formula> counted = new ArrayList<>();
    for (int i = 0; i < count.children().size(); i++) {
      if (count.weight(i) > 0) {
        counted.add(count.child(i));
      }
    }
    return Formula.or(counted);
  }

  private static Formula junction(Kind kind, List<Formula> operands) {
    Formula absorbing = Formula.constant(kind == Kind.OR);
    Set<Formula> flat = new LinkedHashSet<>();
    operands.forEach(operand -> flat.addAll(operand.operands(kind)));
    flat.remove(Formula.constant(kind == Kind.AND));
    for (Formula operand : flat) {
      if (operand.equals(absorbing) || (operand.is(Kind.NOT) && flat.contains(operand.child(0)))) {
        return absorbing;
      }
    }
    return kind == Kind.AND ? Formula.and(List.copyOf(flat)) : Formula.or(List.copyOf(flat));
  }

  private Formula equivalence(Formula left, Formula right) {
    if (left.isConstant() || right.isConstant()) {
      return left.isConstant() ? of(right, left.is(Kind.TRUE)) : of(left, right.is(Kind.TRUE));
    }
    return left.equals(right) ? Formula.TRUE : Formula.iff(left, right);
  }

  private static Formula next(long steps, Formula operand) {
    if (operand.is(Kind.NEXT) && Costs.add(steps, operand.number()) <= Costs.LARGEST) {
      return Formula.next(steps + operand.number(), operand.child(0));
    }
    return operand.isConstant() ? operand : Formula.next(steps, operand);
  }

  private static Formula guarded(boolean until, Formula left, Formula right, Formula constraint) {
    Formula never = Formula.constant(!until);
    if (constraint.is(Kind.FALSE) || right.equals(never)) {
      return never;
    }
    boolean holdsAtOnce = constraint.is(Kind.TRUE) || constraint.is(Kind.AT_MOST);
    if (holdsAtOnce && (right.isConstant() || left.equals(never) || left.equals(right))) {
      return right;
    }
    return until
        ? Formula.until(left, right, constraint)
        : Formula.release(left, right, constraint);
  }

  private static Formula weak(boolean weakUntil, Formula left, Formula right) {
    Formula always = Formula.constant(weakUntil);
    if (left.equals(always) || right.equals(always)) {
      return always;
    }
    if (left.isConstant()) {
      return right;
    }
    if (right.isConstant()) {
      return weakUntil ? Formula.always(left) : Formula.eventually(left);
    }
    return weakUntil ? Formula.weakUntil(left, right) : Formula.strongRelease(left, right);
  }

  private static Formula dynamic(
      boolean diamond, Formula expression, Formula operand, Formula constraint) {
    Formula never = Formula.constant(!diamond);
    if (constraint.is(Kind.FALSE) || operand.equals(never)) {
      return never;
    }
    return diamond
        ? Formula.diamond(expression, operand, constraint)
        : Formula.box(expression, operand, constraint);
  }
}
