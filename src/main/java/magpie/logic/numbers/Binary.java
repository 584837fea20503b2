package magpie.logic.numbers;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import magpie.logic.Formula;
import magpie.logic.Kind;

/**
 * Adds and compares natural numbers whose bits are formulas, the least significant first. Each
 * carry and each comparison names the one before it once, so the formulas stay small even as trees.
 */
final class Binary {
  /** For each power of two, the formulas that weigh so much. */
  private final List<Deque<Formula>> columns = new ArrayList<>();

  void add(Formula condition, BigInteger weight) {
    for (int power = 0; power < weight.bitLength(); power++) {
      if (weight.testBit(power)) {
        column(power).add(condition);
      }
    }
  }

  private Deque<Formula> column(int power) {
    while (columns.size() <= power) {
      columns.add(new ArrayDeque<>());
    }
    return columns.get(power);
  }

  /** The bits of all that was added, by full adders in each column in turn. */
  List<Formula> bits() {
    List<Formula> bits = new ArrayList<>();
    for (int power = 0; power < columns.size(); power++) {
      Deque<Formula> column = columns.get(power);
      while (column.size() > 1) {
        Formula a = column.remove();
        Formula b = column.remove();
        Formula c = column.isEmpty() ? Formula.FALSE : column.remove();
        column.add(iff(iff(a, b), c));
        column(power + 1).add(majority(a, b, c));
      }
      bits.add(column.isEmpty() ? Formula.FALSE : column.element());
    }
    return bits;
  }

  static Formula equal(List<Formula> left, List<Formula> right) {
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      Formula same = iff(bit(left, i), bit(right, i));
      if (same.is(Kind.FALSE)) {
        return same;
      } else if (!same.is(Kind.TRUE)) {
        conditions.add(same);
      }
    }
    return Formula.and(conditions);
  }

  /** Whether the left number is the smaller one, with the given answer for equal numbers. */
  static Formula below(List<Formula> left, List<Formula> right, boolean ifEqual) {
    Formula below = Formula.constant(ifEqual);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      below = majority(not(bit(left, i)), bit(right, i), below);
    }
    return below;
  }

  private static Formula bit(List<Formula> bits, int index) {
    return index < bits.size() ? bits.get(index) : Formula.FALSE;
  }

  private static Formula majority(Formula a, Formula b, Formula c) {
    if (a.isConstant() || b.isConstant() || c.isConstant()) {
      Formula constant = a.isConstant() ? a : b.isConstant() ? b : c;
      Formula first = a.isConstant() ? b : a;
      Formula second = a.isConstant() || b.isConstant() ? c : b;
      return junction(constant.is(Kind.FALSE), first, second);
    }
    return Formula.or(Formula.and(a, b), Formula.and(Formula.or(a, b), c));
  }

  private static Formula junction(boolean conjunction, Formula a, Formula b) {
    if (a.isConstant() || b.isConstant()) {
      Formula constant = a.isConstant() ? a : b;
      return constant.is(Kind.TRUE) != conjunction ? constant : a.isConstant() ? b : a;
    }
    return conjunction ? Formula.and(a, b) : Formula.or(a, b);
  }

  private static Formula iff(Formula a, Formula b) {
    if (a.isConstant()) {
      return a.is(Kind.TRUE) ? b : not(b);
    }
    return b.isConstant() ? iff(b, a) : Formula.iff(a, b);
  }

  private static Formula not(Formula operand) {
    if (operand.isConstant()) {
      return Formula.constant(operand.is(Kind.FALSE));
    }
    return operand.is(Kind.NOT) ? operand.child(0) : Formula.not(operand);
  }
}
