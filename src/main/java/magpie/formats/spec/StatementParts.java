package magpie.formats.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.spec.terms.Excerpt;
import magpie.formats.spec.terms.QuantifierParser.Instance;
import magpie.logic.Formula;
import magpie.model.Statement.Part;

/** Remembers how the conjunctions of one statement were written, to split it into its parts. */
final class StatementParts {
  private final Map<Formula, List<Instance>> written = new HashMap<>();
  private final Set<Formula> quantified = new HashSet<>();

  /** The conjunction of some operands of {@code &}, or of the instances of a {@code forall}. */
  Formula conjunction(List<Instance> conjuncts, boolean ofQuantifier) {
    Formula whole = Formula.and(formulas(conjuncts));
    if (conjuncts.size() > 1) {
      written.put(whole, conjuncts);
      if (ofQuantifier) {
        quantified.add(whole);
      }
    }
    return whole;
  }

  static List<Formula> formulas(List<Instance> instances) {
    List<Formula> formulas = new ArrayList<>(instances.size());
    for (Instance instance : instances) {
      formulas.add(instance.formula());
    }
    return formulas;
  }

  /** Forgets the conjunctions of earlier statements. */
  void clear() {
    written.clear();
    quantified.clear();
  }

  List<Part> of(Formula statement, Excerpt text) {
    List<Part> parts = new ArrayList<>();
    split(statement, text, false, parts);
    return parts;
  }

  /** Under {@code G}, only a {@code forall} is split. */
  private void split(Formula formula, Excerpt excerpt, boolean always, List<Part> parts) {
    boolean enters = !always && formula.isAlways() && quantified.contains(formula.child(1));
    Formula whole = enters ? formula.child(1) : formula;
    List<Instance> conjuncts = always && !quantified.contains(whole) ? null : written.get(whole);
    if (conjuncts != null) {
      for (Instance conjunct : conjuncts) {
        split(conjunct.formula(), conjunct.excerpt(), always || enters, parts);
      }
    } else if (always) {
      parts.add(new Part(excerpt.line(), "G(" + excerpt.text() + ")", Formula.always(formula)));
    } else {
      parts.add(new Part(excerpt.line(), excerpt.text(), formula));
    }
  }
}
