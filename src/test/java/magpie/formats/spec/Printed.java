package magpie.formats.spec;

import magpie.logic.Formula;
import magpie.model.Specification;

/** Formulas that came from no text, in Magpie's syntax. */
public final class Printed {
  private Printed() {}

  public static String text(Formula formula) {
    return FormulaPrinter.print(formula, Specification.of(formula));
  }
}
