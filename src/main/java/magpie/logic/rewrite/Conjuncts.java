package magpie.logic.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import magpie.logic.Formula;
import magpie.logic.Kind;

/** Splits a formula in negation normal form into a conjunction, also through temporal operators. */
public final class Conjuncts {
  private final NormalForm normal = new NormalForm();
  private final Map<Formula, List<Formula>> plain = new HashMap<>();
  private final Map<Formula, List<Formula>> underAlways = new HashMap<>();

  /** Formulas in negation normal form whose conjunction is equivalent to the given one. */
  public List<Formula> of(Formula formula) {
    return remembered(formula, false);
  }

  private List<Formula> split(Formula node, boolean inAlways) {
    if (node.is(Kind.AND)) {
      Set<Formula> all = new LinkedHashSet<>();
      node.children().forEach(child -> all.addAll(remembered(child, inAlways)));
      return List.copyOf(all);
    }
    if (node.isPropositional()) {
      return List.of(node);
    }
    if (node.is(Kind.NEXT)) {
      return node.child(0).isPropositional()
          ? List.of(node)
          : wrap(remembered(node.child(0), inAlways), part -> Formula.next(node.number(), part));
    }
    if (node.isAlways()) {
      return wrap(remembered(node.child(1), true), Conjuncts::always);
    }
    if (isPersistence(node) && !node.child(1).child(1).isPropositional()) {
      return wrap(
          remembered(node.child(1).child(1), true), part -> Formula.eventually(always(part)));
    }
    if (node.isEventually() && node.child(1).is(Kind.AND)) {
      return afterOnset(node);
    }
    return node.is(Kind.OR) && inAlways ? distribute(node) : List.of(node);
  }

  private List<Formula> remembered(Formula node, boolean inAlways) {
    Map<Formula, List<Formula>> known = inAlways ? underAlways : plain;
    List<Formula> parts = known.get(node);
    if (parts == null) {
      parts = split(node, inAlways);
      known.put(node, parts);
    }
    return parts;
  }

  /** One trigger with several consequences becomes one implication for each. */
  private List<Formula> distribute(Formula disjunction) {
    List<Formula> trigger = new ArrayList<>();
    List<Formula> consequences = null;
    for (Formula operand : disjunction.children()) {
      List<Formula> parts =
          operand.isPropositional() ? List.of(operand) : remembered(operand, true);
      if (parts.size() == 1) {
        trigger.add(operand);
      } else if (consequences == null) {
        consequences = parts;
      } else {
        return List.of(disjunction);
      }
    }
    return consequences == null
        ? List.of(disjunction)
        : wrap(consequences, part -> Formula.or(Formula.or(trigger), part));
  }

  /**
   * In {@code F(G f & F g & F h)} the first position with {@code G f} serves each eventuality best,
   * so they need not agree on one.
   */
  private List<Formula> afterOnset(Formula eventuality) {
    List<Formula> operands = eventuality.child(1).children();
    List<Formula> lasting = operands.stream().filter(Formula::isAlways).toList();
    List<Formula> awaited = operands.stream().filter(Formula::isEventually).toList();
    return awaited.size() < 2 || lasting.size() + awaited.size() < operands.size()
        ? List.of(eventuality)
        : wrap(awaited, part -> Formula.eventually(Formula.and(Formula.and(lasting), part)));
  }

  private List<Formula> wrap(List<Formula> parts, UnaryOperator<Formula> context) {
    List<Formula> wrapped = new ArrayList<>();
    for (Formula part : parts) {
      wrapped.add(normal.of(context.apply(part)));
    }
    return wrapped;
  }

  private static Formula always(Formula operand) {
    return operand.isAlways() ? operand : Formula.always(operand);
  }

  /** Whether the formula has the shape {@code F G f}. */
  public static boolean isPersistence(Formula formula) {
    return formula.isEventually() && formula.child(1).isAlways();
  }

  /** Whether the formula has the shape {@code G F f}. */
  public static boolean isRecurrence(Formula formula) {
    return formula.isAlways() && formula.child(1).isEventually();
  }
}
